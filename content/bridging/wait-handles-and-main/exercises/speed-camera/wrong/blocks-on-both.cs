// fails: Waits without a thread or a timer
public class Roadside(Camera camera)
{
    public async Task<string> NextPlateAsync(CancellationToken token)
    {
        await Task.Run(() => WaitHandle.WaitAny([token.WaitHandle, camera.CarSeen]));
        token.ThrowIfCancellationRequested();
        return camera.ReadPlate();
    }
}
