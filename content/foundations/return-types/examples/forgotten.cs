try
{
    SaveAsync("thesis.docx");
    Console.WriteLine("All changes saved");
}
catch (IOException error)
{
    Console.WriteLine($"Could not save: {error.Message}");
}
await Task.Delay(1000); // the user carries on typing

async Task SaveAsync(string file)
{
    await Task.Delay(200);
    throw new IOException($"no room for {file}");
}
