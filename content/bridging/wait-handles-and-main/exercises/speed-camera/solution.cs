public class Roadside(Camera camera)
{
    public async Task<string> NextPlateAsync(CancellationToken token)
    {
        await WaitForCarAsync(token);
        return camera.ReadPlate();
    }

    private async Task WaitForCarAsync(CancellationToken token)
    {
        // Registering would take a waiting signal, even for a caller who has left.
        token.ThrowIfCancellationRequested();

        var source = new TaskCompletionSource(
            TaskCreationOptions.RunContinuationsAsynchronously);
        RegisteredWaitHandle wait = ThreadPool.RegisterWaitForSingleObject(
            camera.CarSeen, (_, _) => source.TrySetResult(), null, Timeout.Infinite, executeOnlyOnce: true);
        try
        {
            await source.Task.WaitAsync(token);
        }
        finally
        {
            // A registration is a waiter like any other. Left in place, it takes the next signal.
            wait.Unregister(null);
        }
    }
}
