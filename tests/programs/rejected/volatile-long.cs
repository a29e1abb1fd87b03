class Program
{
    static volatile long ticks;
    static void Main() => ticks++;
}
