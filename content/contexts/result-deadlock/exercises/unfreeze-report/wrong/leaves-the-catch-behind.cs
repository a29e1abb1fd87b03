// fails: Says so when the server fails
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
            ShowReport(Region.Text);
        }
        catch (Exception)
        {
            Report.Text = "Could not load the report";
        }
    }

    private async void ShowReport(string region)
    {
        Report.Text = $"{region}: {await LoadTotalAsync(region)} sold";
    }

    private async Task<int> LoadTotalAsync(string region)
    {
        int[] sales = await api.GetSalesAsync(region);
        return sales.Sum();
    }
}
