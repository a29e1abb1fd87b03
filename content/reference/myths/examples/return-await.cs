Console.WriteLine($"With await: {await WithAwaitAsync()}");
Console.WriteLine($"Without: {await WithoutAsync()}");

async Task<string> WithAwaitAsync()
{
    try { return await ReadAsync(); }
    catch (IOException) { return "the default"; }
}

Task<string> WithoutAsync()
{
    try { return ReadAsync(); }
    catch (IOException) { return Task.FromResult("the default"); }
}

async Task<string> ReadAsync()
{
    await Task.Delay(100);
    throw new IOException("The file is missing");
}
