// fails: Copes with instant, repeated and stray replies
using System.Collections.Concurrent;

public class Inverter
{
    private readonly SerialLink link;
    private readonly ConcurrentDictionary<int, TaskCompletionSource<string>> pending = new();
    private int lastId;

    public Inverter(SerialLink link)
    {
        this.link = link;
        link.Open(OnReply, OnClosed);
    }

    public Task<string> AskAsync(string question)
    {
        int id = Interlocked.Increment(ref lastId);
        var source = new TaskCompletionSource<string>(
            TaskCreationOptions.RunContinuationsAsynchronously);
        link.Send(id, question);
        pending[id] = source;
        return source.Task;
    }

    private void OnReply(int id, string reply)
    {
        if (pending.TryRemove(id, out var source)) source.TrySetResult(reply);
    }

    private void OnClosed(IOException error)
    {
        foreach (var source in pending.Values) source.TrySetException(error);
    }
}
