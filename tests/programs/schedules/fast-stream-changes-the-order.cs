// expect: {"host":"console","outcomes":["completed"],"prints":["readstarted","startedread"],"race":false}
// expect: {"host":"wpf","outcomes":["completed"],"prints":["readstarted","startedread"],"race":false}
File.WriteAllText("notes.txt", "first line");

async Task ReadAsync()
{
    using var reader = new StreamReader("notes.txt");
    await reader.ReadLineAsync();
    Console.Write("read");
}

Task reading = ReadAsync();
Console.Write("started");
await reading;
