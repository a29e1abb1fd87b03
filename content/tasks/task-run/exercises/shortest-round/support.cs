using System.Diagnostics;
using System.Windows;
using System.Windows.Controls;

public sealed class Planner
{
    public IEnumerable<string> Shortest(IEnumerable<string> stops)
    {
        var route = new List<string>();
        foreach (string stop in stops)
        {
            var clock = Stopwatch.StartNew();
            while (clock.ElapsedMilliseconds < 250) { } // keeps the processor busy
            route.Add(stop);
        }
        foreach (string stop in route.OrderBy(Distance)) yield return stop;
    }

    internal Func<string, int> Distance { get; init; } = stop => stop.Length;
}

static class Demo
{
    static async Task Main()
    {
        var window = new RouteWindow(new Planner());
        Add("Lighthouse");
        Add("Mill");
        Console.WriteLine("You click Plan, and reach for the Add button.");
        var clock = Stopwatch.StartNew();
        window.Plan.RaiseEvent(new RoutedEventArgs(Button.ClickEvent));
        await Task.Delay(100);
        if (clock.ElapsedMilliseconds > 350) Console.WriteLine("The window was frozen until the search was over.");
        Add("Abbey");
        await Task.Delay(800);
        Console.WriteLine($"The route is: {window.Route.Text}");

        void Add(string place)
        {
            Console.WriteLine($"You add {place}.");
            window.Place.Text = place;
            window.Add.RaiseEvent(new RoutedEventArgs(Button.ClickEvent));
        }
    }
}
