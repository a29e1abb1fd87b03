string text;
await Task.Run(() => { text = "set"; });
Console.WriteLine(text);
