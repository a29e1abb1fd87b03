// fails: A slow watcher does not hold up a bidder
// One instance serves every request.
public class Auction
{
    private readonly object gate = new();
    private TaskCompletionSource<int> next = new();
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
        TaskCompletionSource<int> finished;
        lock (gate)
        {
            if (amount <= highest) return false;
            finished = next;
            next = new();
            highest = amount;
        }
        finished.SetResult(amount);
        return true;
    }
}
