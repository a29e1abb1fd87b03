public class TankMonitor(LevelProbe probe, Logbook log)
{
    private readonly CancellationTokenSource stop = new();
    private Task loop;

    public void Start() => loop = LoopAsync();

    private async Task LoopAsync()
    {
        while (!stop.IsCancellationRequested)
        {
            // The delay runs alongside the reading, so the reading is not added to it.
            Task period = Task.Delay(600, stop.Token);
            try { log.Write($"{await probe.ReadAsync()} litres"); }
            catch (IOException) { log.Write("No reading"); }
            await period.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    public Task StopAsync()
    {
        stop.Cancel();
        return loop;
    }
}
