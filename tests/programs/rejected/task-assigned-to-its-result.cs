Task<string> ReadAsync() => Task.FromResult("text");
string text = ReadAsync();
