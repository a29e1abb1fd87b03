public sealed class CallSystem
{
    /// <summary>Raised on the call system's own thread, with a ticket and a room.</summary>
    public event Action<int, string> Called;

    internal Task Announce(params (int Ticket, string Room)[] calls) => Task.Run(() =>
    {
        foreach (var (ticket, room) in calls) Called?.Invoke(ticket, room);
    });
}

static class Demo
{
    static async Task Main()
    {
        var calls = new CallSystem();
        var screen = new WaitingRoomForm(calls);
        Console.WriteLine("Two doctors call their patients.");
        await calls.Announce((41, "room 2"), (42, "room 5"));
        await Task.Delay(200);
        Console.WriteLine($"The screen shows: {screen.Current.Text}");
        Console.WriteLine($"Calls in the history: {screen.History.Items.Count}");
    }
}
