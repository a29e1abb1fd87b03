using var writer = new StringWriter();
static async Task NumberAsync(TextReader input, TextWriter output)
{
    for (int n = 1; await input.ReadLineAsync() is { } line; n++) await output.WriteLineAsync($"{n}: {line}");
}
Task task = NumberAsync(new StringReader("a\r\n\nb"), writer);
Console.WriteLine(task.IsCompleted);
writer.Write(1.5); writer.WriteLine(true);
Console.Write(writer);
