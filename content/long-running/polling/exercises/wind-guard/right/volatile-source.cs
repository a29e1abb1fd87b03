public class WindGuard
{
    private volatile TaskCompletionSource calm = new();

    public WindGuard() => calm.SetResult();

    public void Report(int kmh)
    {
        if (kmh <= 15) calm.TrySetResult();
        else if (calm.Task.IsCompleted) calm = new(TaskCreationOptions.RunContinuationsAsynchronously);
    }

    public Task WaitForCalmAsync() => calm.Task;
}
