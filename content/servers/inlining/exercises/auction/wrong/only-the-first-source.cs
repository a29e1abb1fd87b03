// fails: A watcher hears each bid once
// One instance serves every request.
public class Auction
{
    private readonly object gate = new();
    private TaskCompletionSource<int> next = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private int highest;

    public int Highest
    {
        get { lock (gate) return highest; }
    }

    public Task<int> NextBidAsync()
    {
        lock (gate) return next.Task;
    }

    public bool Bid(int amount)
    {
        lock (gate)
        {
            if (amount <= highest) return false;
            next.SetResult(amount);
            next = new();
            highest = amount;
            return true;
        }
    }
}
