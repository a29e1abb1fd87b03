Console.WriteLine("Resizing");
string small = await ResizeAsync("glacier.jpg");
Console.WriteLine($"Wrote {small}");

Task<string> ResizeAsync(string photo)
{
    return new Task<string>(() => $"small-{photo}");
}
