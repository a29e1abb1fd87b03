Console.WriteLine(await CountAsync());

static async Task<int> CountAsync()
{
    await Task.Yield();
    Span<int> counts = stackalloc int[3];
    ReadOnlySpan<byte> bytes = stackalloc byte[] { 1, 2 };
    using var tally = new Tally(counts);
    foreach (byte b in bytes) tally.Add(b);
    ReadOnlySpan<char> word = "hello world".AsSpan(0, 5);
    Console.WriteLine(word is "hello" ? new Point(counts[1], counts[2]).X : -1);
    return counts.Length;
}

ref struct Tally(Span<int> counts)
{
    readonly Span<int> counts = counts;
    public void Add(int index) => counts[index] += index;
    public void Dispose() => Console.WriteLine("disposed");
}

file record struct Point(int X, int Y);
