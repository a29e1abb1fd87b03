int count = 0;
await Task.WhenAll(Task.Run(() => count++), Task.Run(() => count++));
Console.WriteLine(count);
