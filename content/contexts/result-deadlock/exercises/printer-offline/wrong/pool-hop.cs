// fails: The window stays alive, and does not give up early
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

    private void OnTest(object sender, RoutedEventArgs e)
    {
        Task<int> query = Task.Run(() => QueryAsync());
        Status.Text = query.Wait(Patience) ? $"Ready, paper at {query.Result}%" : "Offline";
    }

    private async Task<int> QueryAsync()
    {
        await printer.ConnectAsync();
        return await printer.ReadPaperLevelAsync();
    }
}
