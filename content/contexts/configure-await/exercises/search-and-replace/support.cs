using AwaitLab;

public sealed class LoyaltyServer
{
    /// <summary>Finishes at once if there is a session already.</summary>
    public async Task<string> SignInAsync()
    {
        if (!IsSignedIn) await Task.Delay(200).ConfigureAwait(false);
        IsSignedIn = true;
        return "session-1";
    }

    public async Task<string> GetVisitsAsync(string session, string card)
    {
        if (session != "session-1") throw new InvalidOperationException("Sign in first.");
        await Task.Delay(ReplyMs).ConfigureAwait(false);
        return $"{card.Length},{Bonus}";
    }

    internal volatile bool IsSignedIn;
    internal int ReplyMs { get; init; } = 300;
    internal int Bonus { get; init; } = 116;
}

static class Demo
{
    static async Task Main()
    {
        var client = new LoyaltyClient(new LoyaltyServer());
        var window = new PointsWindow(client);
        window.Card.Text = "4471";
        Console.WriteLine("You click Check in the new window.");
        Simulate.Click(window.Check);
        await Task.Delay(800);
        Console.WriteLine($"The window shows: {window.Points.Text}");

        Console.WriteLine("The old till asks, and blocks.");
        Console.WriteLine($"The old till prints: {client.GetPointsAsync("4471").Result} points");
    }
}
