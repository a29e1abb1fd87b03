public class Inverter
{
    private readonly SerialLink link;
    private readonly object gate = new();
    private readonly Dictionary<int, TaskCompletionSource<string>> pending = new();
    private IOException closed;
    private int lastId;

    public Inverter(SerialLink link)
    {
        this.link = link;
        link.Open(OnReply, OnClosed);
    }

    public async Task<string> AskAsync(string question)
    {
        var source = new TaskCompletionSource<string>(
            TaskCreationOptions.RunContinuationsAsynchronously);
        int id;
        // One lock covers the test and the entry, so a question is either
        // refused here or found by OnClosed. It cannot fall between them.
        lock (gate)
        {
            if (closed != null) throw closed;
            id = ++lastId;
            pending[id] = source;
        }
        // Sent last, because the reply may come before Send returns.
        link.Send(id, question);
        return await source.Task;
    }

    private void OnReply(int id, string reply)
    {
        // Whoever removes a source finishes it. A repeated id finds nothing.
        TaskCompletionSource<string> source;
        lock (gate) pending.Remove(id, out source);
        source?.SetResult(reply);
    }

    private void OnClosed(IOException error)
    {
        List<TaskCompletionSource<string>> unanswered;
        lock (gate)
        {
            closed = error;
            unanswered = pending.Values.ToList();
            pending.Clear();
        }
        foreach (var source in unanswered) source.SetException(error);
    }
}
