// fails: A closed link leaves nobody waiting
using System.Collections.Concurrent;

public class Inverter
{
    private readonly SerialLink link;
    private readonly ConcurrentDictionary<int, TaskCompletionSource<string>> pending = new();
    private volatile IOException closed;
    private int lastId;

    public Inverter(SerialLink link)
    {
        this.link = link;
        link.Open(OnReply, OnClosed);
    }

    public async Task<string> AskAsync(string question)
    {
        if (closed != null) throw closed;
        int id = Interlocked.Increment(ref lastId);
        var source = new TaskCompletionSource<string>(
            TaskCreationOptions.RunContinuationsAsynchronously);
        pending[id] = source;
        link.Send(id, question);
        return await source.Task;
    }

    private void OnReply(int id, string reply)
    {
        if (pending.TryRemove(id, out var source)) source.TrySetResult(reply);
    }

    private void OnClosed(IOException error)
    {
        closed = error;
        foreach (var source in pending.Values) source.TrySetException(error);
    }
}
