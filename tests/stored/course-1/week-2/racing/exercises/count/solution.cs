public class Counter
{
    public int Count;

    public void Add() => Interlocked.Increment(ref Count);
}
