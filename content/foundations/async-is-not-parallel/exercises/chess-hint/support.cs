using System.Diagnostics;
using System.Windows;
using System.Windows.Controls;

public sealed class ChessEngine
{
    public string[] Candidates(string position) => ["Nf3", "d4", "Qh5"];

    public int Score(string position, string move)
    {
        var clock = Stopwatch.StartNew();
        while (clock.ElapsedMilliseconds < 400) { } // keeps the processor busy
        return Judge(position, move);
    }

    internal Func<string, string, int> Judge { get; init; } = (position, move) => move == "d4" ? 35 : -move[0];
}

static class Demo
{
    static async Task Main()
    {
        var window = new HintWindow(new ChessEngine());
        window.Position.Text = "e4 e6";
        Console.WriteLine("You click Hint.");
        window.Hint.RaiseEvent(new RoutedEventArgs(Button.ClickEvent));
        Console.WriteLine("The window can repaint.");
        await Task.Delay(500);
        Console.WriteLine($"The advice is: {window.Advice.Text}");
    }
}
