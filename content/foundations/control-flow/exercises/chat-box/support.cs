using System.Collections.Concurrent;
using System.Windows;
using System.Windows.Controls;

public sealed class ChatServer
{
    // The task finishes when the server confirms the message.
    public Task SendAsync(string message)
    {
        Received.Enqueue(message);
        return Task.Delay(ConfirmMs);
    }

    internal int ConfirmMs { get; init; } = 800;
    internal ConcurrentQueue<string> Received { get; } = new();
}

static class Demo
{
    static async Task Main()
    {
        var window = new ChatWindow(new ChatServer());
        window.Draft.Text = "Lunch?";
        Console.WriteLine("You type \"Lunch?\" and click Send.");
        window.Send.RaiseEvent(new RoutedEventArgs(Button.ClickEvent));
        await Task.Delay(300);
        window.Draft.Text = "I know a pl";
        Console.WriteLine("You type \"I know a pl\".");
        await Task.Delay(700);
        Console.WriteLine($"The history is [{HistoryOf(window)}] and the box holds \"{window.Draft.Text}\".");
    }

    internal static string HistoryOf(ChatWindow window) =>
        string.Join(", ", Enumerable.Range(0, window.History.Items.Count).Select(row => window.History.Items[row]));
}
