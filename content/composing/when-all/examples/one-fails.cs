await BookTripAsync("One by one");
await Task.Delay(1000);
await BookTripAsync("WhenAll");

async Task BookTripAsync(string way)
{
    Console.WriteLine(way);
    Task[] parts = [Book("hotel", 600), Book("flight", 300), Book("car", 900)];
    try
    {
        if (way == "WhenAll") await Task.WhenAll(parts);
        else foreach (Task part in parts) await part;
    }
    catch (Exception error)
    {
        Console.WriteLine($"  caught {error.GetType().Name}");
    }
}

async Task Book(string part, int ms)
{
    await Task.Delay(ms);
    Console.WriteLine(part == "flight" ? "  flight fails" : $"  {part} booked");
    if (part == "flight") throw new HttpRequestException("sold out");
}
