static class Demo
{
    static async Task Main()
    {
        var tracker = new Tracker();
        tracker.Delivered += async parcel =>
        {
            await Task.Delay(500);
            throw new IOException($"billing has no record of {parcel}");
        };
        tracker.Delivered += async parcel =>
        {
            await Task.Delay(200);
            Console.WriteLine($"  the customer is told about {parcel}");
        };

        List<string> problems = await tracker.ConfirmAsync("PK-204");
        Console.WriteLine($"Confirmed. Problems: [{string.Join("; ", problems)}]");
        await Task.Delay(1000);
        Console.WriteLine("The service is still running");
    }
}
