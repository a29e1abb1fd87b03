public class WindGuard
{
    private const int StrongestSafeKmh = 15;

    private readonly object sync = new();

    // Null while it is calm. There is no separate flag that could disagree with it.
    private TaskCompletionSource nextCalm;

    public void Report(int kmh)
    {
        lock (sync)
        {
            if (kmh > StrongestSafeKmh)
            {
                // One source for the whole windy spell: sprayers may already hold its task.
                nextCalm ??= new(TaskCreationOptions.RunContinuationsAsynchronously);
            }
            else
            {
                // That task stays finished, whatever the wind does next.
                nextCalm?.SetResult();
                nextCalm = null;
            }
        }
    }

    public Task WaitForCalmAsync()
    {
        lock (sync) return nextCalm?.Task ?? Task.CompletedTask;
    }
}
