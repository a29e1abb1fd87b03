void Fill(Span<int> items)
{
    Span<int> rest = items[1..];
    Task.Run(() => items.Length);
    Task.Run(() => rest.Length);
    object boxed = rest;
    Console.WriteLine(new List<Span<int>>());
    var pointer = stackalloc int[2];
}

Fill(default);
