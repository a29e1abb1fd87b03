// fails: A cancelled call ends at once, and uses up no signal
public class Roadside(Camera camera)
{
    public async Task<string> NextPlateAsync(CancellationToken token)
    {
        var source = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        RegisteredWaitHandle wait = ThreadPool.RegisterWaitForSingleObject(
            camera.CarSeen, (_, _) => source.TrySetResult(), null, Timeout.Infinite, executeOnlyOnce: true);
        await source.Task.WaitAsync(token);
        wait.Unregister(null);
        return camera.ReadPlate();
    }
}
