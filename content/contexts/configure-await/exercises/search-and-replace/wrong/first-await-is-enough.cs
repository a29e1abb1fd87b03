// fails: The old till gets its answer when there is a session already
using System.Windows;
using System.Windows.Controls;

public class LoyaltyClient(LoyaltyServer server)
{
    public async Task<int> GetPointsAsync(string card)
    {
        string session = await server.SignInAsync().ConfigureAwait(false);
        int[] visits = await FetchAsync(session, card);
        return visits.Sum();
    }

    private async Task<int[]> FetchAsync(string session, string card)
    {
        string reply = await server.GetVisitsAsync(session, card);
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
            int points = await client.GetPointsAsync(Card.Text);
            Points.Text = $"{points} points";
        };
    }
}
