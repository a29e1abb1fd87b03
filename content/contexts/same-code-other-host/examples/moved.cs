Console.WriteLine($"Has a context: {SynchronizationContext.Current != null}");
string slot = FindSlotAsync().GetAwaiter().GetResult();
Console.WriteLine($"Next free appointment: {slot}");

async Task<string> FindSlotAsync()
{
    await Task.Delay(300); // the database
    return "Tuesday 9:40";
}
