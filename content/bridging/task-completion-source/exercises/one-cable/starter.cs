public class Inverter
{
    private readonly SerialLink link;
    private TaskCompletionSource<string> pending;
    private int lastId;

    public Inverter(SerialLink link)
    {
        this.link = link;
        link.Open(OnReply, OnClosed);
    }

    public Task<string> AskAsync(string question)
    {
        link.Send(++lastId, question);
        pending = new TaskCompletionSource<string>(
            TaskCreationOptions.RunContinuationsAsynchronously);
        return pending.Task;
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
