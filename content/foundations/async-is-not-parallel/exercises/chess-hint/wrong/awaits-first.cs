// fails: The window stays alive while the engine thinks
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
        string[] moves = engine.Candidates(Position.Text);
        int[] scores = await Task.WhenAll(moves.Select(ScoreAsync));
        Advice.Text = $"Try {moves[Array.IndexOf(scores, scores.Max())]}";
    }

    private async Task<int> ScoreAsync(string move)
    {
        await Task.Delay(1);
        return engine.Score(Position.Text, move);
    }
}
