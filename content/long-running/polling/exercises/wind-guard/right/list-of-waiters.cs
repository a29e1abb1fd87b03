public class WindGuard
{
    private readonly List<TaskCompletionSource> waiters = new();
    private bool windy;

    public void Report(int kmh)
    {
        lock (waiters)
        {
            windy = kmh > 15;
            if (windy) return;
            foreach (var waiter in waiters) Task.Run(() => waiter.SetResult());
            waiters.Clear();
        }
    }

    public async Task WaitForCalmAsync()
    {
        var mine = new TaskCompletionSource();
        lock (waiters)
        {
            if (!windy) return;
            waiters.Add(mine);
        }
        await mine.Task;
    }
}
