public class TankMonitor(LevelProbe probe, Logbook log)
{
    private static readonly TimeSpan Period = TimeSpan.FromMilliseconds(600);

    private Timer timer;

    public void Start()
    {
        timer = new Timer(async _ => await MeasureAsync(), null, Period, Period);
    }

    public async Task StopAsync()
    {
        await timer.DisposeAsync();
    }

    private async Task MeasureAsync()
    {
        int litres = await probe.ReadAsync();
        log.Write($"{litres} litres");
    }
}
