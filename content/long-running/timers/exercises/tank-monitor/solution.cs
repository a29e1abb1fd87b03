public class TankMonitor(LevelProbe probe, Logbook log)
{
    private static readonly TimeSpan Period = TimeSpan.FromMilliseconds(600);

    private PeriodicTimer timer;
    private Task loop;

    public void Start()
    {
        timer = new PeriodicTimer(Period);
        loop = LoopAsync();
    }

    public async Task StopAsync()
    {
        timer.Dispose(); // ends the wait for a tick, but not a reading
        await loop;      // so this is what waits for the last one
    }

    private async Task LoopAsync()
    {
        // The next tick is not asked for until the reading is over, so two cannot overlap.
        while (await timer.WaitForNextTickAsync())
        {
            // Inside the loop, so that a failure costs only this round.
            try
            {
                await MeasureAsync();
            }
            catch (IOException)
            {
                log.Write("No reading");
            }
        }
    }

    private async Task MeasureAsync()
    {
        int litres = await probe.ReadAsync();
        log.Write($"{litres} litres");
    }
}
