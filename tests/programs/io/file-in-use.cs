using (var held = new FileStream("log.txt", FileMode.Create, FileAccess.Write, FileShare.None))
{
    try { await File.AppendAllTextAsync("log.txt", "second writer"); }
    catch (IOException e) { Console.WriteLine(e.Message.EndsWith("because it is being used by another process.")); }
}
await File.AppendAllTextAsync("log.txt", "free again");
Console.WriteLine(File.ReadAllText("log.txt"));
