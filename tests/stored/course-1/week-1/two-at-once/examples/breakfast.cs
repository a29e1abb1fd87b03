Task tea = MakeAsync("Tea", 300);
Task toast = MakeAsync("Toast", 200);
await tea;
await toast;
Console.WriteLine("Breakfast is ready");

async Task MakeAsync(string what, int ms)
{
    await Task.Delay(ms);
    Console.WriteLine($"{what} is done");
}
