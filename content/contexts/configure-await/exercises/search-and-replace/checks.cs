using AwaitLab;
using Xunit;

public class LoyaltyChecks
{
    [Fact(DisplayName = "The window shows the points, and stays alive")]
    public async Task Window()
    {
        var window = new PointsWindow(new LoyaltyClient(new LoyaltyServer { Bonus = 40, ReplyMs = 600 }));
        foreach (string card in new[] { "900", "12345" })
        {
            window.Card.Text = card;
            Simulate.Click(window.Check);
            await Lab.WhenIdle();
            Assert.True(window.Points.Text == $"{40 + card.Length} points",
                $"Card {card} has {40 + card.Length} points, but the window showed \"{window.Points.Text}\".");
        }
        Assert.True(Lab.LongestUiFreezeMs < 200, $"The window was frozen for {Lab.LongestUiFreezeMs} ms while the server worked.");
        Assert.True(Lab.ThreadTimeMs < 500, $"A thread was held for {Lab.ThreadTimeMs} ms, only to wait for the server.");
    }

    [Fact(DisplayName = "The old till gets its answer when the server has to sign in")]
    public void SignedOut()
    {
        int points = new LoyaltyClient(new LoyaltyServer { Bonus = 71 }).GetPointsAsync("88").Result;
        Assert.True(points == 73, $"Card 88 has 73 points, but the old till was told {points}.");
    }

    [Fact(DisplayName = "The old till gets its answer when there is a session already")]
    public void SignedIn()
    {
        int points = new LoyaltyClient(new LoyaltyServer { Bonus = 5, IsSignedIn = true }).GetPointsAsync("310").Result;
        Assert.True(points == 8, $"Card 310 has 8 points, but the old till was told {points}.");
    }
}
