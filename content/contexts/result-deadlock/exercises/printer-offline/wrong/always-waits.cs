// fails: A working printer's paper level appears as soon as it is read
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
        Task<int> query = QueryAsync();
        await Task.Delay(Patience);
        Status.Text = query.IsCompleted ? $"Ready, paper at {query.Result}%" : "Offline";
    }

    private async Task<int> QueryAsync()
    {
        await printer.ConnectAsync();
        return await printer.ReadPaperLevelAsync();
    }
}
