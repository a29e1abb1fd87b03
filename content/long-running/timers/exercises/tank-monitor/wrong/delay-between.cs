// fails: Logs a reading every 600 ms, and holds no thread
public class TankMonitor(LevelProbe probe, Logbook log)
{
    private readonly CancellationTokenSource stop = new();
    private Task loop;

    public void Start() => loop = Task.Run(async () =>
    {
        while (!stop.IsCancellationRequested)
        {
            try { log.Write($"{await probe.ReadAsync()} litres"); }
            catch (IOException) { log.Write("No reading"); }
            try { await Task.Delay(600, stop.Token); }
            catch (OperationCanceledException) { }
        }
    });

    public Task StopAsync()
    {
        stop.Cancel();
        return loop;
    }
}
