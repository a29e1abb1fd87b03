// fails: Waits without a thread or a timer
public class Roadside(Camera camera)
{
    public async Task<string> NextPlateAsync(CancellationToken token)
    {
        while (!camera.CarSeen.WaitOne(0)) await Task.Delay(140, token);
        return camera.ReadPlate();
    }
}
