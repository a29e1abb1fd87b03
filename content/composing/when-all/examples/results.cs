string[] towns = ["Porto", "Faro"];

string[] rooms = await Task.WhenAll(towns.Select(town => BookAsync(town)));

foreach (string room in rooms)
    Console.WriteLine(room);

async Task<string> BookAsync(string town)
{
    await Task.Delay(town == "Faro" ? 200 : 600);
    Console.WriteLine($"  a room is booked in {town}");
    return $"Confirmed: {town}";
}
