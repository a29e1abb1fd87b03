class Program
{
    [ThreadStatic] static int perThread;
    static int created;
    static readonly ThreadLocal<List<int>> Local = new(() => [Interlocked.Increment(ref created)], trackAllValues: true);
    static void Visit()
    {
        Console.Write(Local.IsValueCreated + " ");
        Local.Value!.Add(++perThread);
        Console.WriteLine(string.Join(",", Local.Value));
    }
    static void Main()
    {
        Visit(); Visit();
        var thread = new Thread(Visit); thread.Start(); thread.Join();
        Visit();
        Console.WriteLine(Local.Values.Count);
    }
}
