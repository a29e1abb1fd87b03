string path = Path.Combine(Path.GetTempPath(), "invoice.txt");
await File.WriteAllTextAsync(path, "Total: 40");

using (var plain = File.OpenRead(path))
    Console.WriteLine($"File.OpenRead: IsAsync is {plain.IsAsync}");

using (var asked = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.Read, 4096, FileOptions.Asynchronous))
    Console.WriteLine($"With the option: IsAsync is {asked.IsAsync}");

File.Delete(path);
