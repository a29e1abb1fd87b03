class Program
{
    static void Main()
    {
        await Task.Delay(100);
    }
}
