// One instance serves every request.
public class Auction
{
    private readonly object gate = new();
    private TaskCompletionSource<int> next = NewSource();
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
            highest = amount;
            // This only queues the watchers, so it is safe inside the lock. They resume
            // on other threads, which the lock keeps out until the change is complete.
            next.SetResult(amount);
            next = NewSource();
            return true;
        }
    }

    // The option belongs to each source, so make them all in one place.
    private static TaskCompletionSource<int> NewSource() =>
        new(TaskCreationOptions.RunContinuationsAsynchronously);
}
