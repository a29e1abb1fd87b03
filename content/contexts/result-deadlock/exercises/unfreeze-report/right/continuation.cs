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
        string region = Region.Text;
        Report.Text = "Loading...";
        LoadTotalAsync(region).ContinueWith(
            load => Report.Text = load.Exception == null ? $"{region}: {load.Result} sold" : "Could not load the report",
            TaskScheduler.FromCurrentSynchronizationContext());
    }

    private async Task<int> LoadTotalAsync(string region)
    {
        int[] sales = await api.GetSalesAsync(region);
        return sales.Sum();
    }
}
