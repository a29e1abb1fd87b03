// fails: Shows the region's total as soon as the figures arrive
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
        try
        {
            Report.Text = BuildReport(Region.Text);
        }
        catch (Exception)
        {
            Report.Text = "Could not load the report";
        }
    }

    private string BuildReport(string region)
    {
        int total = LoadTotalAsync(region).GetAwaiter().GetResult();
        return $"{region}: {total} sold";
    }

    private async Task<int> LoadTotalAsync(string region)
    {
        int[] sales = await api.GetSalesAsync(region);
        return sales.Sum();
    }
}
