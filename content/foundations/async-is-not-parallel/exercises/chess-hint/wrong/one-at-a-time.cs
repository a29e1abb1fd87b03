// fails: The advice appears within half a second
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
        string position = Position.Text;
        string best = null;
        int bestScore = int.MinValue;
        foreach (string move in engine.Candidates(position))
        {
            int score = await Task.Run(() => engine.Score(position, move));
            if (score > bestScore) (best, bestScore) = (move, score);
        }
        Advice.Text = $"Try {best}";
    }
}
