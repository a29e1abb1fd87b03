public sealed class GpsReceiver
{
    // Both are raised on a pool thread, one at a time, and can be raised many times.
    public event Action<string> Located;
    public event Action<Exception> Failed;

    internal Task ReportAsync(string place) => Task.Run(() => Located?.Invoke(place));
    internal Task FailAsync(Exception error) => Task.Run(() => Failed?.Invoke(error));
}

static class Demo
{
    static async Task Main()
    {
        var receiver = new GpsReceiver();
        Task signs = StartSignsAsync(new BusLocator(receiver));
        foreach (string place in new[] { "Depot", "Mill Lane", "Market Cross" })
        {
            await Task.Delay(280);
            Console.WriteLine($"  the receiver reports {place}");
            await receiver.ReportAsync(place);
        }
        await signs;
    }

    static async Task StartSignsAsync(BusLocator locator)
    {
        string place = await locator.WaitForFixAsync(CancellationToken.None);
        Console.WriteLine($"The shift begins at {place}");
    }
}
