// expect: {"host":"console","outcomes":["completed"],"prints":["1","2"],"race":false}
class Program
{
    static volatile int count;

    static void Main()
    {
        Task.WaitAll(Task.Run(() => { count++; }), Task.Run(() => { count++; }));
        Console.WriteLine(count);
    }
}
