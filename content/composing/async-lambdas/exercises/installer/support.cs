static class Demo
{
    static async Task Main()
    {
        var installer = new Installer();
        installer.Add("download", async () =>
        {
            await Task.Delay(600);
            Console.WriteLine("  the download has arrived");
        });
        installer.Add("unpack", () => Console.WriteLine("  unpacking the download"));
        installer.Add("register", () => RegisterAsync());

        Console.WriteLine(await installer.RunAsync());
        await Task.Delay(1000);
    }

    static async Task RegisterAsync()
    {
        await Task.Delay(300);
        Console.WriteLine("  the licence is registered");
    }
}
