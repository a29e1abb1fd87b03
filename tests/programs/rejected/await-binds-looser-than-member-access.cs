Task<string> ReadAsync() => Task.FromResult("text");
Console.WriteLine(await ReadAsync().Length);
