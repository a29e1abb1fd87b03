// fails: Sprayers go when it is calm and wait when it is not, spell after spell
public class WindGuard
{
    private volatile TaskCompletionSource calm = new();

    public WindGuard() => calm.SetResult();

    public void Report(int kmh)
    {
        if (kmh <= 15) calm.TrySetResult();
        else calm = new(TaskCreationOptions.RunContinuationsAsynchronously);
    }

    public Task WaitForCalmAsync() => calm.Task;
}
