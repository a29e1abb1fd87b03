try { _ = LoadAsync(null); }
catch (ArgumentNullException) { Console.WriteLine("No path: the call threw"); }

Task<string> loading = LoadAsync("missing.json");
try { await loading; }
catch (FileNotFoundException) { Console.WriteLine("No file: the await threw"); }

Task<string> LoadAsync(string path)
{
    ArgumentNullException.ThrowIfNull(path);
    return ReadAsync();

    async Task<string> ReadAsync()
    {
        using var reader = new StreamReader(path);
        return await reader.ReadToEndAsync();
    }
}
