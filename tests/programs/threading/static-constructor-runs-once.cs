int[] seen = await Task.WhenAll(Enumerable.Range(0, 3).Select(_ => Task.Run(() => Registry.Size)));
Console.WriteLine(string.Join(",", seen));

static class Registry
{
    public static readonly int Size;
    static Registry() { Console.WriteLine("initialising"); Thread.Sleep(50); Size = 8; }
}
