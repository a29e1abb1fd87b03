var counter = new Counter();
Console.WriteLine(await counter.BumpAsync() + " " + counter.Value);
counter.Bump();
Console.WriteLine(await counter.BumpAsync() + " " + counter.Value);

struct Counter
{
    public int Value;
    public void Bump() => Value++;
    public async Task<int> BumpAsync() { Value++; await Task.Yield(); return ++Value; }
}
