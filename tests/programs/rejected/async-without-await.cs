async Task<int> CountAsync() { int unused; return 1; }
Console.WriteLine(await CountAsync());
