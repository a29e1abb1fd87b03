using AwaitLab;

static class Demo
{
    internal static MainWindow Open(BookServer server, Shelf shelf)
    {
        var window = new MainWindow(new Planner(server, shelf), new Batch(new Transfer(server, shelf)));
        window.Show();
        return window;
    }

    static async Task Main()
    {
        var shelf = new Shelf();
        MainWindow window = Open(new BookServer(new("Arrival", 300), new("Breakfast", 700, 700), new("Clues", 800, 900)), shelf);
        window.Closed += (sender, e) => Console.WriteLine($"The window closes. On the shelf: [{shelf.Kept}]. Drafts left: {shelf.Drafts}");

        Console.WriteLine("You press Download, and Cancel a second later.");
        Simulate.Click(window.Download);
        Simulate.Click(window.Cancel, afterMs: 1000);
        await Task.Delay(1500);
        Console.WriteLine($"The window says \"{window.Status.Text}\", with the bar at {window.Bar.Value} of {window.Bar.Maximum}.");

        Console.WriteLine("You press Download again, and close the window a second later.");
        Simulate.Click(window.Download);
        await Task.Delay(950);
        window.Close();
    }
}
