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
        // Read the control here, on the UI thread. The pool threads get a plain string.
        string position = Position.Text;

        // Task.Run is what brings in other threads. All three are started before any is awaited.
        var scorings = new List<(string Move, Task<int> Score)>();
        foreach (string move in engine.Candidates(position))
            scorings.Add((move, Task.Run(() => engine.Score(position, move))));

        // The comparing happens back on the UI thread, so the pool threads share nothing.
        string best = null;
        int bestScore = int.MinValue;
        foreach (var (move, scoring) in scorings)
        {
            int score = await scoring;
            if (score > bestScore) (best, bestScore) = (move, score);
        }
        Advice.Text = $"Try {best}";
    }
}
