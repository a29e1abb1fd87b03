using System.Windows;
using System.Windows.Controls;

public class TillWindow : Window
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(2);

    public Button Test { get; } = new();
    public TextBlock Status { get; } = new();

    private readonly ReceiptPrinter printer;

    public TillWindow(ReceiptPrinter printer)
    {
        this.printer = printer;
        Test.Click += OnTest;
    }

    private async void OnTest(object sender, RoutedEventArgs e)
    {
        try
        {
            // Wait(Patience) held the UI thread, so QueryAsync could not get past its first await
            // until the timeout had struck. WaitAsync sets the same limit, and holds nothing.
            int paper = await QueryAsync().WaitAsync(Patience);
            Status.Text = $"Ready, paper at {paper}%";
        }
        catch (TimeoutException)
        {
            // The query is not stopped, but nobody is waiting for its result any more.
            Status.Text = "Offline";
        }
    }

    private async Task<int> QueryAsync()
    {
        await printer.ConnectAsync();
        return await printer.ReadPaperLevelAsync();
    }
}
