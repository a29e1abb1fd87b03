// Three waits overlap, and none of them holds a thread.
// Run it, then try awaiting each one before starting the next.
Task<string> toast = MakeAsync("toast", 300);
Task<string> eggs = MakeAsync("eggs", 500);
Task<string> tea = MakeAsync("tea", 200);

string[] tray = await Task.WhenAll(toast, eggs, tea);
Console.WriteLine($"Served: {string.Join(", ", tray)}");

async Task<string> MakeAsync(string dish, int milliseconds)
{
    Console.WriteLine($"Starting the {dish}");
    await Task.Delay(milliseconds);
    Console.WriteLine($"Done with the {dish}");
    return dish;
}
