public sealed class Ledger
{
    public IAsyncResult BeginCount(string item, AsyncCallback callback, object state) =>
        TaskToAsyncResult.Begin(ChangeAsync("count", 0), callback, state);

    public int EndCount(IAsyncResult started) => End(started);

    public IAsyncResult BeginBookOut(string item, int count, AsyncCallback callback, object state) =>
        TaskToAsyncResult.Begin(ChangeAsync("booking", -count), callback, state);

    public void EndBookOut(IAsyncResult started) => End(started);

    int End(IAsyncResult started)
    {
        Interlocked.Increment(ref Ended);
        return TaskToAsyncResult.End<int?>(started) ?? throw new IOException($"the ledger refused the {Refuses}");
    }

    async Task<int?> ChangeAsync(string operation, int by)
    {
        Interlocked.Increment(ref Begun);
        await (Reply?.Invoke(operation) ?? Task.Delay(ReplyMs)).ConfigureAwait(false);
        return operation == Refuses ? null : Interlocked.Add(ref Stock, by);
    }

    internal int Stock, Begun, Ended;
    internal int ReplyMs { get; init; } = 300;
    internal Func<string, Task> Reply { get; init; }
    internal string Refuses { get; init; }
}

static class Demo
{
    static async Task Main()
    {
        foreach (string refuses in new[] { null, "booking" })
        {
            var ledger = new Ledger { Stock = 8, Refuses = refuses };
            try { Console.WriteLine($"Took {await new Stockroom(ledger).TakeAsync("hinges", 5)} of 8 hinges"); }
            catch (IOException error) { Console.WriteLine($"Took none: {error.Message}"); }
            await Task.Delay(500);
            Console.WriteLine($"  the ledger now shows {Volatile.Read(ref ledger.Stock)}");
        }
    }
}
