const string Name = "notes.txt";
Console.WriteLine(File.Exists(Name));
await File.WriteAllTextAsync(Name, "first é\n");
await File.AppendAllTextAsync(Name, "second\r\nthird");
Console.WriteLine($"{File.Exists(Name)} {(await File.ReadAllTextAsync(Name)).Length} {(await File.ReadAllBytesAsync(Name)).Length}");
Console.WriteLine(string.Join("|", await File.ReadAllLinesAsync(Name)));
File.Delete(Name); File.Delete(Name);
Console.WriteLine(File.Exists(Name));
