using System.Windows;
using System.Windows.Controls;

public class HintWindow : Window
{
    public TextBox Position { get; } = new();
    public Button Hint { get; } = new();
    public TextBlock Advice { get; } = new();

    private readonly ChessEngine engine;

    public HintWindow(ChessEngine engine)
    {
        this.engine = engine;
        Hint.Click += OnHint;
    }

    private async void OnHint(object sender, RoutedEventArgs e)
    {
        string best = null;
        int bestScore = int.MinValue;
        foreach (string move in engine.Candidates(Position.Text))
        {
            int score = await ScoreAsync(move);
            if (score > bestScore) (best, bestScore) = (move, score);
        }
        Advice.Text = $"Try {best}";
    }

    private async Task<int> ScoreAsync(string move)
    {
        return engine.Score(Position.Text, move);
    }
}
