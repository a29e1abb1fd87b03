File.WriteAllText("a.txt", "text");
Console.WriteLine(ReadAsync().Result);
async Task<string> ReadAsync() => await File.ReadAllTextAsync("a.txt");
