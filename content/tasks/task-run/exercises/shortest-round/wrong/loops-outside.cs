// fails: The window stays alive, and no thread sits blocked
using System.Windows;
using System.Windows.Controls;

public class RouteWindow : Window
{
    public TextBox Place { get; } = new();
    public Button Add { get; } = new();
    public Button Plan { get; } = new();
    public TextBlock Route { get; } = new();

    private readonly List<string> stops = new();
    private readonly Planner planner;

    public RouteWindow(Planner planner)
    {
        this.planner = planner;
        Add.Click += (sender, e) => stops.Add(Place.Text);
        Plan.Click += OnPlan;
    }

    private async void OnPlan(object sender, RoutedEventArgs e)
    {
        string[] chosen = stops.ToArray();
        IEnumerable<string> route = await Task.Run(() => planner.Shortest(chosen));
        Route.Text = string.Join(" > ", route);
    }
}
