public class Observatory(Catalogue catalogue)
{
    public Task WatchAsync(Station station)
    {
        return Task.Factory.StartNew(
            async () =>
            {
                await station.WakeAsync();
                string trace = station.Record();
                await catalogue.FileAsync(trace);
            },
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default).Unwrap();
    }
}
