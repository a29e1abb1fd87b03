Task bus = TravelAsync("Bus", 200);
await TravelAsync("Walk", 400);
await TravelAsync("Taxi", 100);
await bus;

async Task TravelAsync(string how, int ms)
{
    await Task.Delay(ms);
    Console.WriteLine($"{how} arrives");
}
