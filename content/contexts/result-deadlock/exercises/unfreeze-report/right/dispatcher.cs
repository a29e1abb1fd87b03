using System.Windows;
using System.Windows.Controls;

public class ReportWindow : Window
{
    public TextBox Region { get; } = new();
    public Button Refresh { get; } = new();
    public TextBlock Report { get; } = new();
    private readonly SalesApi api;

    public ReportWindow(SalesApi api)
    {
        this.api = api;
        Refresh.Click += OnRefresh;
    }

    private void OnRefresh(object sender, RoutedEventArgs e)
    {
        Report.Text = "Loading...";
        _ = ShowReportAsync(Region.Text);
    }

    private async Task ShowReportAsync(string region)
    {
        string text;
        try
        {
            int[] sales = await api.GetSalesAsync(region).ConfigureAwait(false);
            text = $"{region}: {sales.Sum()} sold";
        }
        catch (HttpRequestException)
        {
            text = "Could not load the report";
        }
        Dispatcher.Invoke(() => Report.Text = text);
    }
}
