using System.Windows;
using System.Windows.Controls;
using AwaitLab;
using Xunit;

public class ChatChecks
{
    static void Send(ChatWindow window, string message)
    {
        window.Draft.Text = message;
        window.Send.RaiseEvent(new RoutedEventArgs(Button.ClickEvent));
    }

    [Fact(DisplayName = "The box empties at once, and what is typed next stays in it")]
    public async Task KeepsTheDraft()
    {
        var window = new ChatWindow(new ChatServer());
        Send(window, "On my way");
        await Task.Delay(37);
        Assert.True(Lab.LongestUiFreezeMs < 50, $"Nobody could type: the window was frozen for {Lab.LongestUiFreezeMs} ms.");
        Assert.True(window.Draft.Text == "", $"Just after the click, the box still held \"{window.Draft.Text}\".");
        window.Draft.Text = "Ten minu";
        await Lab.WhenIdle();
        Assert.True(window.Draft.Text == "Ten minu",
            $"The user typed \"Ten minu\" while the message was on its way. Afterwards the box held \"{window.Draft.Text}\".");
    }

    [Fact(DisplayName = "The history shows the message that was sent, once it is confirmed")]
    public async Task ShowsWhatWasSent()
    {
        foreach (int confirmMs in new[] { 190, 2600 })
        {
            var window = new ChatWindow(new ChatServer { ConfirmMs = confirmMs });
            Send(window, "On my way");
            await Task.Delay(confirmMs - 43);
            Assert.True(window.History.Items.Count == 0, "The message was in the history before the server had confirmed it.");
            window.Draft.Text = "Ten minu";
            await Task.Delay(116);
            Assert.True(Demo.HistoryOf(window) == "On my way",
                $"The server confirmed \"On my way\", but the history then showed [{Demo.HistoryOf(window)}].");
        }
        Assert.True(Lab.ThreadTimeMs < 50, $"A thread was held for {Lab.ThreadTimeMs} ms, only to wait for the server.");
    }

    [Fact(DisplayName = "Two quick messages are both sent, and both shown")]
    public async Task SendsBoth()
    {
        var server = new ChatServer();
        var window = new ChatWindow(server);
        Send(window, "Left");
        await Task.Delay(257);
        Assert.True(window.Send.IsEnabled && window.Draft.IsEnabled, "The user could not send a second message: a control was disabled.");
        Send(window, "Then right");
        await Lab.WhenIdle();
        string received = string.Join(", ", server.Received.ToArray());
        Assert.True(received == "Left, Then right", $"The user sent \"Left\" and \"Then right\", but the server got [{received}].");
        Assert.True(Demo.HistoryOf(window) == received,
            $"The user sent \"Left\" and \"Then right\", but the history shows [{Demo.HistoryOf(window)}].");
    }
}
