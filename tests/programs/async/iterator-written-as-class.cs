await foreach (int n in new Countdown(2)) Console.WriteLine(n);
try { await foreach (int n in (IAsyncEnumerable<int>)new Countdown(5)) throw new Exception("body fails at " + n); }
catch (Exception e) { Console.WriteLine(e.Message); }

class Countdown(int from) : IAsyncEnumerable<int>, IAsyncEnumerator<int>
{
    public int Current { get; private set; } = from + 1;
    public IAsyncEnumerator<int> GetAsyncEnumerator(CancellationToken token = default) => this;
    public async ValueTask<bool> MoveNextAsync() { await Task.Delay(1); return --Current > 0; }
    public ValueTask DisposeAsync() { Console.WriteLine("disposed"); return default; }
}
