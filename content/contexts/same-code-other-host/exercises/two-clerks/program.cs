Task address = CheckAsync("address", 100);
Task insurance = Task.Run(() => CheckAsync("insurance", 300));

Thread.Sleep(600); // stands in for filling in the form
Console.WriteLine("form filled in");
await Task.WhenAll(address, insurance);

async Task CheckAsync(string what, int ms)
{
    await Task.Delay(ms);
    Console.WriteLine($"{what} checked");
}
