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
        // Copied on the UI thread, where no click can cut in. From here on,
        // the search has its list and the Add button has another.
        string[] chosen = stops.ToArray();

        // Shortest does its work when it is looped over, so ToList belongs inside.
        List<string> route = await Task.Run(() => planner.Shortest(chosen).ToList());
        Route.Text = string.Join(" > ", route);
    }
}
