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
        Task<int> query = QueryAsync();
        if (query.Wait(Patience))
            Status.Text = $"Ready, paper at {query.Result}%";
        else
            Status.Text = "Offline";
    }

    private async Task<int> QueryAsync()
    {
        await printer.ConnectAsync();
        return await printer.ReadPaperLevelAsync();
    }
}
