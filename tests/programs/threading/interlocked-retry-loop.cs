int max = 0; long total = 0;
void Offer(int value)
{
    int seen;
    do { seen = Volatile.Read(ref max); if (value <= seen) break; } while (Interlocked.CompareExchange(ref max, value, seen) != seen);
    Interlocked.Add(ref total, value);
}
await Task.WhenAll(Enumerable.Range(0, 4).Select(worker => Task.Run(() => { for (int i = 0; i < 200; i++) Offer(i * 4 + worker); })));
Console.WriteLine($"{max} {total}");
