using AwaitLab;

public sealed class StaffDirectory
{
    public bool Verify(string name, string password)
    {
        Thread.Sleep(1000);
        return password == PasswordOf(name);
    }

    internal Func<string, string> PasswordOf { get; init; } = name => "secret";
}

static class Demo
{
    static async Task Main()
    {
        var server = new SignInServer(new StaffDirectory());
        server.Start(staff: 20);

        RequestResult[] results = await Simulate.Requests(21, apartMs: 5, index =>
        {
            if (index < 20) server.SignIn($"user{index}", "secret");
            else server.HomePage();
        });
        int longest = results.Take(20).Max(result => result.QueuedMs);
        Console.WriteLine($"Twenty people sign in. The longest wait for a thread is {longest} ms.");
        Console.WriteLine($"A visitor waits {results[20].LatencyMs} ms for the home page.");
    }
}
