// fails: The gauge and the sprayers keep out of each other's way
public class WindGuard
{
    private volatile TaskCompletionSource calm = new();

    public WindGuard() => calm.SetResult();

    public void Report(int kmh)
    {
        if (kmh <= 15) calm.TrySetResult();
        else if (calm.Task.IsCompleted) calm = new();
    }

    public Task WaitForCalmAsync() => calm.Task;
}
