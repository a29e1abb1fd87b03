static class Demo
{
    static event Action Resized;

    static void Main()
    {
        Resized += async () =>
        {
            await Task.Delay(400);
            Console.WriteLine("  the handler redraws the thumbnail");
        };
        MacroHost.Run(async () =>
        {
            _ = ReportUsageAsync();
            await Task.Delay(200);
            Console.WriteLine("  the macro resizes the drawing");
            Resized();
        });
        Console.WriteLine("Run has returned, and the drawing is saved.");
        Thread.Sleep(1100);
    }

    static async Task ReportUsageAsync()
    {
        await Task.Delay(900);
        Console.WriteLine("  usage reported");
    }
}
