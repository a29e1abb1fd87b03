public sealed class Lift
{
    /// <summary>Raised at every stop, whoever asked for it, with the floor.</summary>
    public event Action<int> DoorsOpened;
    public event Action<Exception> BrokeDown;

    public void Call(int floor)
    {
        if (floor > 9) throw new ArgumentOutOfRangeException(nameof(floor));
        Interlocked.Increment(ref Calls);
        if (floor == 0) Open(0); // it waits on the ground floor
    }

    internal int Calls;
    internal int Handlers => (DoorsOpened?.GetInvocationList().Length ?? 0) + (BrokeDown?.GetInvocationList().Length ?? 0);
    internal void Open(int floor) => DoorsOpened?.Invoke(floor);
    internal void Break(Exception error) => BrokeDown?.Invoke(error);
}

static class Demo
{
    static async Task Main()
    {
        await Show("On floor 5, and the doors open on 2", 5, lift => lift.Open(2));
        await Show("On floor 5, and the doors open on 5", 5, lift => lift.Open(5));
        await Show("On floor 0, where the lift already is", 0, _ => { });
        await Show("On floor 5, and the lift breaks down", 5, lift => lift.Break(new IOException("stuck")));
    }

    static async Task Show(string story, int floor, Action<Lift> happen)
    {
        var lift = new Lift();
        Task summons = new Robot(lift).SummonAsync(floor, CancellationToken.None);
        await Task.Delay(150);
        happen(lift);
        await Task.Delay(150);
        string robot = !summons.IsCompleted ? "waits" : summons.Exception == null ? "drives in" : "gives up";
        Console.WriteLine($"{story}: the robot {robot} (handlers: {lift.Handlers})");
    }
}
