using System.Windows;
using System.Windows.Controls;

public class RouteWindow : Window
{
    public TextBox Place { get; } = new();
    public Button Add { get; } = new();
    public Button Plan { get; } = new();
    public TextBlock Route { get; } = new();

    private string[] stops = [];
    private readonly Planner planner;

    public RouteWindow(Planner planner)
    {
        this.planner = planner;
        Add.Click += (sender, e) => stops = [.. stops, Place.Text];
        Plan.Click += OnPlan;
    }

    private async void OnPlan(object sender, RoutedEventArgs e)
    {
        IEnumerable<string> route = planner.Shortest(stops);
        Route.Text = await Task.Run(() => string.Join(" > ", route));
    }
}
