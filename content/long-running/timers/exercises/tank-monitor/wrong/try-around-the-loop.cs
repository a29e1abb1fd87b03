// fails: A failed reading is logged, and the next one still happens
public class TankMonitor(LevelProbe probe, Logbook log)
{
    private PeriodicTimer timer;
    private Task loop;

    public void Start()
    {
        timer = new PeriodicTimer(TimeSpan.FromMilliseconds(600));
        loop = LoopAsync();
    }

    public async Task StopAsync()
    {
        timer.Dispose();
        await loop;
    }

    private async Task LoopAsync()
    {
        try
        {
            while (await timer.WaitForNextTickAsync())
                log.Write($"{await probe.ReadAsync()} litres");
        }
        catch (IOException)
        {
            log.Write("No reading");
        }
    }
}
