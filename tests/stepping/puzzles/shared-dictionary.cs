var seen = new Dictionary<string, int>();
void Note() { if (!seen.ContainsKey("a")) seen.Add("a", 1); }
await Task.WhenAll(Task.Run(Note), Task.Run(Note));
Console.WriteLine("ok");
