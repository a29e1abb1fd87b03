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

    // The chain of awaits ends here, because an event handler may be async void.
    private async void OnRefresh(object sender, RoutedEventArgs e)
    {
        Report.Text = "Loading...";
        try
        {
            // Awaited inside the try, so that a failure still reaches the catch.
            Report.Text = await BuildReportAsync(Region.Text);
        }
        catch (Exception)
        {
            Report.Text = "Could not load the report";
        }
    }

    private async Task<string> BuildReportAsync(string region)
    {
        // Result held the UI thread here. Await hands it back, so it is free
        // to run the rest of LoadTotalAsync when the figures arrive.
        int total = await LoadTotalAsync(region);
        return $"{region}: {total} sold";
    }

    private async Task<int> LoadTotalAsync(string region)
    {
        int[] sales = await api.GetSalesAsync(region);
        return sales.Sum();
    }
}
