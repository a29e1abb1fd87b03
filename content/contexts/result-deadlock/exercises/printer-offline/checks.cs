using System.Windows;
using System.Windows.Controls;
using AwaitLab;
using Xunit;

public class TillChecks
{
    static TillWindow Test(ReceiptPrinter printer)
    {
        var window = new TillWindow(printer);
        window.Test.RaiseEvent(new RoutedEventArgs(Button.ClickEvent));
        return window;
    }

    [Fact(DisplayName = "A working printer's paper level appears as soon as it is read")]
    public async Task ShowsTheLevel()
    {
        foreach (var (connectMs, readMs, paper) in new[] { (90, 40, 35), (1450, 380, 6), (60, 1770, 0) })
        {
            var window = Test(new ReceiptPrinter { ConnectMs = connectMs, ReadMs = readMs, Paper = paper });
            string expected = $"Ready, paper at {paper}%";
            await Task.Delay(connectMs + readMs + 73);
            Assert.True(window.Status.Text == expected,
                $"The printer needs {connectMs + readMs} ms to report {paper}% paper, but the window then showed \"{window.Status.Text}\".");
            await Lab.WhenIdle();
            Assert.True(window.Status.Text == expected, $"The paper level appeared, but was later replaced by \"{window.Status.Text}\".");
        }
    }

    [Fact(DisplayName = "A printer that takes over two seconds in all is offline")]
    public async Task TimesOut()
    {
        foreach (var (connectMs, readMs) in new[] { (9000, 50), (1300, 1400) })
        {
            var window = Test(new ReceiptPrinter { ConnectMs = connectMs, ReadMs = readMs });
            string printer = $"With a printer that takes {connectMs} ms to connect and {readMs} ms to read";
            await Task.Delay(2073);
            Assert.True(window.Status.Text == "Offline", $"{printer}, the window showed \"{window.Status.Text}\" after two seconds. It should show \"Offline\".");
            await Lab.WhenIdle();
            Assert.True(window.Status.Text == "Offline", $"{printer}, the late reply changed the status to \"{window.Status.Text}\".");
        }
    }

    [Fact(DisplayName = "The window stays alive, and does not give up early")]
    public async Task StaysAlive()
    {
        var window = Test(new ReceiptPrinter { ConnectMs = 9000 });
        await Task.Delay(1873);
        string meanwhile = window.Status.Text;
        await Lab.WhenIdle();
        Assert.True(Lab.LongestUiFreezeMs < 200, $"The window was frozen for {Lab.LongestUiFreezeMs} ms while it waited for the printer.");
        Assert.True(meanwhile != "Offline", "The window said \"Offline\" before the two seconds were up.");
    }

    [Fact(DisplayName = "No thread is tied up while the printer is asked")]
    public async Task HoldsNoThread()
    {
        Test(new ReceiptPrinter { ConnectMs = 700, ReadMs = 400 });
        await Lab.WhenIdle();
        Assert.True(Lab.ThreadTimeMs < 200, $"A thread was held for {Lab.ThreadTimeMs} ms, only to wait for the printer.");
    }
}
