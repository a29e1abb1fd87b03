// fails: No thread is tied up while the server works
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

    private async void OnRefresh(object sender, RoutedEventArgs e)
    {
        Report.Text = "Loading...";
        try
        {
            string region = Region.Text;
            Report.Text = await Task.Run(() => BuildReport(region));
        }
        catch (Exception)
        {
            Report.Text = "Could not load the report";
        }
    }

    private string BuildReport(string region)
    {
        int total = LoadTotalAsync(region).Result;
        return $"{region}: {total} sold";
    }

    private async Task<int> LoadTotalAsync(string region)
    {
        int[] sales = await api.GetSalesAsync(region);
        return sales.Sum();
    }
}
