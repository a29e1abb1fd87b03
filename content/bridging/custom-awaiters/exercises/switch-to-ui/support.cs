using System.Windows;

static class Demo
{
    static async Task Main()
    {
        var dispatcher = Application.Current.Dispatcher;
        await Task.Run(async () =>
        {
            Console.WriteLine($"Before the switch, on the UI thread: {dispatcher.CheckAccess()}");
            await dispatcher.SwitchTo(CancellationToken.None);
            Console.WriteLine($"After the switch, on the UI thread: {dispatcher.CheckAccess()}");
        });
    }
}
