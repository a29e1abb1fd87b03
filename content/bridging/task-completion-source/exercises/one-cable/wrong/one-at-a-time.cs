// fails: Each caller gets its own reply as soon as it arrives
public class Inverter
{
    private readonly SerialLink link;
    private readonly SemaphoreSlim turn = new(1);
    private volatile TaskCompletionSource<string> pending;
    private int lastId;

    public Inverter(SerialLink link)
    {
        this.link = link;
        link.Open(OnReply, OnClosed);
    }

    public async Task<string> AskAsync(string question)
    {
        await turn.WaitAsync();
        try
        {
            pending = new(TaskCreationOptions.RunContinuationsAsynchronously);
            link.Send(++lastId, question);
            return await pending.Task;
        }
        finally { turn.Release(); }
    }

    private void OnReply(int id, string reply)
    {
        pending?.TrySetResult(reply);
    }

    private void OnClosed(IOException error)
    {
        Console.WriteLine($"  log: {error.Message}");
    }
}
