using System.Windows;
using System.Windows.Controls;
using AwaitLab;
using Xunit;

public class RouteChecks
{
    static void Click(Button button, string name)
    {
        Assert.True(button.IsEnabled, $"The {name} button was disabled when the user wanted it.");
        button.RaiseEvent(new RoutedEventArgs(Button.ClickEvent));
    }

    static void Add(RouteWindow window, string place)
    {
        window.Place.Text = place;
        Click(window.Add, "Add");
    }

    [Fact(DisplayName = "The window stays alive, and no thread sits blocked")]
    public async Task StaysAlive()
    {
        var window = new RouteWindow(new Planner { Distance = stop => -stop.Length });
        Add(window, "Quay");
        Add(window, "Windmill");
        Click(window.Plan, "Plan");
        await Lab.WhenIdle();
        Assert.True(Lab.LongestUiFreezeMs < 200,
            $"The window was frozen for {Lab.LongestUiFreezeMs} ms. Which thread loops over what Shortest returns?");
        Assert.True(Lab.BlockedMs < 200, $"A thread did nothing for {Lab.BlockedMs} ms but wait.");
        Assert.True(window.Route.Text == "Windmill > Quay", $"The planner's route is Windmill > Quay, but the window shows \"{window.Route.Text}\".");
    }

    [Fact(DisplayName = "Stops that are added during a search wait for the next one")]
    public async Task KeepsTheListsApart()
    {
        var window = new RouteWindow(new Planner());
        Add(window, "Castle");
        Click(window.Plan, "Plan");
        Add(window, "Inn");
        await Task.Delay(110);
        Add(window, "Ford");
        await Lab.WhenIdle();
        Assert.True(window.Route.Text == "Castle",
            $"Castle was the only stop when Plan was clicked. Inn and Ford came later, yet the route is \"{window.Route.Text}\".");

        Click(window.Plan, "Plan");
        await Lab.WhenIdle();
        Assert.True(window.Route.Text == "Inn > Ford > Castle",
            $"The second click on Plan should give Inn > Ford > Castle, but it gave \"{window.Route.Text}\".");
    }
}
