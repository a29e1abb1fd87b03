using System.Collections.Concurrent;

public class Inverter
{
    private const TaskCreationOptions Queued = TaskCreationOptions.RunContinuationsAsynchronously;
    private readonly SerialLink link;
    private readonly ConcurrentDictionary<int, TaskCompletionSource<string>> pending = new();
    private readonly TaskCompletionSource<IOException> closed = new(Queued);
    private int lastId;

    public Inverter(SerialLink link)
    {
        this.link = link;
        link.Open(
            (id, reply) => { if (pending.TryGetValue(id, out var source)) source.TrySetResult(reply); },
            error => closed.TrySetResult(error));
    }

    public async Task<string> AskAsync(string question)
    {
        int id = Interlocked.Increment(ref lastId);
        var source = pending[id] = new(Queued);
        link.Send(id, question);
        await Task.WhenAny(source.Task, closed.Task);
        pending.TryRemove(id, out _);
        return source.Task.IsCompleted ? await source.Task : throw await closed.Task;
    }
}
