using AwaitLab;
using Xunit;

public class PostRoomChecks
{
    volatile Franker franker;
    int connections;

    PostRoom Open() => new(() =>
    {
        Interlocked.Increment(ref connections);
        return franker = new Franker();
    });

    static string State(Task<string> task) =>
        !task.IsCompleted ? "was still waiting"
        : task.IsCompletedSuccessfully ? $"got \"{task.Result}\""
        : $"got {task.Exception?.InnerException.GetType().Name} (\"{task.Exception?.InnerException.Message}\")";

    [Fact(DisplayName = "Franks overlapping parcels from any thread, without making callers wait")]
    public void Franks()
    {
        using PostRoom room = Open();
        Task<string> heavy = room.FrankAsync(900);
        Assert.True(Lab.ElapsedMs < 400, $"FrankAsync held its caller's thread for {Lab.ElapsedMs} ms before it returned a task.");
        Thread.Sleep(103);
        Task<string> light = Task.Run(() => room.FrankAsync(150));
        Thread.Sleep(407);
        Assert.True(State(light) == "got \"150 g paid\"", $"A pool thread sent a light parcel while a heavy one was under way. When its stamp was ready, it {State(light)}.");
        Thread.Sleep(650);
        Assert.True(State(heavy) == "got \"900 g paid\"", $"The stamp for the heavy parcel was ready, but its caller {State(heavy)}.");
        Assert.True(Volatile.Read(ref connections) == 1, $"The driver was connected {connections} times.");
        Assert.True(Volatile.Read(ref franker.Parcels) == 2, $"Two parcels were sent, but the machine franked {franker.Parcels}.");
    }

    [Fact(DisplayName = "A bad parcel fails its own caller, and no other")]
    public void Fails()
    {
        using PostRoom room = Open();
        Task<string> empty;
        try { empty = room.FrankAsync(0); }
        catch (ArgumentException error) { empty = Task.FromException<string>(error); }
        Thread.Sleep(803);
        Assert.True(empty.Exception?.InnerException is ArgumentException, $"Frank threw an ArgumentException, but the caller {State(empty)}.");
        Task<string> next = room.FrankAsync(100);
        Thread.Sleep(803);
        Assert.True(State(next) == "got \"100 g paid\"", $"After one bad parcel, the caller with the next one {State(next)}.");
    }

    [Fact(DisplayName = "Callers' code stays off the driver's thread")]
    public void StaysOff()
    {
        using PostRoom room = Open();
        Task<bool> inside = CallerAsync();
        Thread.Sleep(803);
        Assert.True(inside.IsCompleted, "The stamp was ready, but the caller never resumed.");
        Assert.True(!inside.GetAwaiter().GetResult(), "The code after the caller's await ran on the driver's thread. No other parcel can move until that code is done.");

        async Task<bool> CallerAsync()
        {
            await room.FrankAsync(200);
            return franker.Queue.IsCurrent;
        }
    }

    [Fact(DisplayName = "One loop sleeps between parcels, and Dispose ends it")]
    public void Stops()
    {
        PostRoom room = Open();
        _ = room.FrankAsync(100);
        Thread.Sleep(803);
        bool wasRunning = franker?.Queue.IsRunning == true;
        room.Dispose();
        Thread.Sleep(203);
        Assert.True(wasRunning, "Between parcels, the thread that connected was not in its queue's Run. Only Run waits for a message without polling.");
        Assert.True(!franker.Queue.IsRunning, "After Dispose, the driver's thread was still running its loop.");
    }
}
