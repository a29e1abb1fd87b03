using System.Collections.Concurrent;

/// <summary>Stands in for the queue that Windows keeps for each thread.</summary>
public sealed class MessageQueue
{
    /// <summary>The queue of the calling thread.</summary>
    public static MessageQueue Current => current ??= new MessageQueue();

    // These two can be called from any thread.
    public void Post(Action message) => messages.Add(message);
    public void Quit() => messages.Add(null);

    /// <summary>Runs messages, and sleeps between them, until Quit.</summary>
    public void Run()
    {
        CheckThread();
        running = true;
        try { while (messages.Take() is { } message) message(); }
        finally { running = false; }
    }

    /// <summary>Runs the messages that are waiting, and returns.</summary>
    public void DoEvents()
    {
        CheckThread();
        while (messages.TryTake(out Action message)) message?.Invoke();
    }

    [ThreadStatic] static MessageQueue current;
    readonly BlockingCollection<Action> messages = new();
    volatile bool running;
    MessageQueue() { }
    internal bool IsRunning => running;
    internal bool IsCurrent => current == this;

    internal void CheckThread()
    {
        if (!IsCurrent) throw new InvalidOperationException("This object belongs to another thread.");
    }
}

public sealed class Franker
{
    /// <summary>Returns at once. The callback comes as a message to the thread that connected.</summary>
    public void Frank(int grams, Action<string> done)
    {
        Queue.CheckThread();
        if (grams <= 0) throw new ArgumentException("Nothing is on the scale.");
        Interlocked.Increment(ref Parcels);
        Task.Delay(grams).ContinueWith(_ => Queue.Post(() => done($"{grams} g paid")), TaskScheduler.Default);
    }

    internal Franker() { }
    internal int Parcels;
    internal MessageQueue Queue { get; } = MessageQueue.Current;
}

static class Demo
{
    static async Task Main()
    {
        using var room = new PostRoom(() => new Franker());
        Console.WriteLine($"From the main thread: {await room.FrankAsync(200)}");
        try { Console.WriteLine($"From a request: {await Task.Run(() => room.FrankAsync(300))}"); }
        catch (InvalidOperationException error) { Console.WriteLine($"From a request: {error.Message}"); }
    }
}
