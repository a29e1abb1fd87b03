string[] towns = ["Porto", "Faro"];

var bookings = towns.Select(town => BookAsync(town));
await Task.WhenAll(bookings);

foreach (Task<string> booking in bookings)
    Console.WriteLine(await booking);

async Task<string> BookAsync(string town)
{
    Console.WriteLine($"  a room is booked in {town}");
    await Task.Delay(500);
    return $"Confirmed: {town}";
}
