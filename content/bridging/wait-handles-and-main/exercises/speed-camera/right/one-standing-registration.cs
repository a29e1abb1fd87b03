public class Roadside
{
    private readonly Camera camera;
    private readonly SemaphoreSlim cars = new(0);

    public Roadside(Camera camera)
    {
        this.camera = camera;
        ThreadPool.RegisterWaitForSingleObject(
            camera.CarSeen, (_, _) => cars.Release(), null, Timeout.Infinite, executeOnlyOnce: false);
    }

    public async Task<string> NextPlateAsync(CancellationToken token)
    {
        await cars.WaitAsync(token);
        return camera.ReadPlate();
    }
}
