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
        var scored = await Task.WhenAll(engine.Candidates(position)
            .Select(move => Task.Run(() => new { Move = move, Score = engine.Score(position, move) })));
        Advice.Text = $"Try {scored.MaxBy(entry => entry.Score).Move}";
    }
}
