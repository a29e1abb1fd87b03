public class Roadside(Camera camera)
{
    public async Task<string> NextPlateAsync(CancellationToken token)
    {
        await WaitForCarAsync(token);
        return camera.ReadPlate();
    }

    private async Task WaitForCarAsync(CancellationToken token)
    {
        // WaitOne blocks, so it is kept off the caller's thread.
        Task waiting = Task.Run(() => camera.CarSeen.WaitOne());
        await waiting.WaitAsync(token);
    }
}
