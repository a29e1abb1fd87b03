using System.Windows;
using System.Windows.Controls;

public class LoyaltyClient(LoyaltyServer server)
{
    public async Task<int> GetPointsAsync(string card)
    {
        string session = await server.SignInAsync().ConfigureAwait(false);

        // With a session already there, the line above does not wait, and this is
        // still the caller's thread. So each await has to let go for itself.
        int[] visits = await FetchAsync(session, card).ConfigureAwait(false);
        return visits.Sum();
    }

    private async Task<int[]> FetchAsync(string session, string card)
    {
        string reply = await server.GetVisitsAsync(session, card).ConfigureAwait(false);
        return reply.Split(',').Select(int.Parse).ToArray();
    }
}

public class PointsWindow : Window
{
    public TextBox Card { get; } = new();
    public Button Check { get; } = new() { Content = "Check" };
    public TextBlock Points { get; } = new();

    public PointsWindow(LoyaltyClient client)
    {
        Check.Click += async (sender, e) =>
        {
            // The next line touches a control, so this await keeps the context.
            int points = await client.GetPointsAsync(Card.Text);
            Points.Text = $"{points} points";
        };
    }
}
