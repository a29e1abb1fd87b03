// fails: A slow reading causes no overlap, and no rush afterwards
public class TankMonitor(LevelProbe probe, Logbook log)
{
    private static readonly TimeSpan Period = TimeSpan.FromMilliseconds(600);

    private readonly SemaphoreSlim turn = new(1);
    private Timer timer;

    public void Start()
    {
        timer = new Timer(async _ => await MeasureAsync(), null, Period, Period);
    }

    public async Task StopAsync()
    {
        await timer.DisposeAsync();
        await turn.WaitAsync();
    }

    private async Task MeasureAsync()
    {
        await turn.WaitAsync();
        try { log.Write($"{await probe.ReadAsync()} litres"); }
        catch (IOException) { log.Write("No reading"); }
        finally { turn.Release(); }
    }
}
