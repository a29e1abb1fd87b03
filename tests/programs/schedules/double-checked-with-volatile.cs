// expect: {"host":"console","outcomes":["completed"],"prints":["14 1"],"race":false,"findings":[]}
class Program
{
    static readonly Lock gate = new();
    static volatile int[] table;
    static int made;

    static int Read()
    {
        if (table == null)
        {
            lock (gate)
            {
                if (table == null)
                {
                    int[] filled = new int[1];
                    filled[0] = 7;
                    made++;
                    table = filled;
                }
            }
        }
        return table[0];
    }

    static void Main()
    {
        Task<int> first = Task.Run(Read), second = Task.Run(Read);
        Console.WriteLine($"{first.Result + second.Result} {made}");
    }
}
