class Program
{
    static void Main()
    {
        Task delay = Task.Delay(1);
        await delay;
    }
}
