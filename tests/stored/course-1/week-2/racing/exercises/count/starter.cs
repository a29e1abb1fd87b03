public class Counter
{
    public int Count;

    public void Add() => Count++;
}
