public class Observatory(Catalogue catalogue)
{
    public async Task WatchAsync(Station station)
    {
        await station.WakeAsync();

        // This delegate has no await, so it keeps its own thread from start to end.
        // It returns a string and not a task, so there is nothing to unwrap.
        string trace = await Task.Factory.StartNew(
            () => station.Record(),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default);

        await catalogue.FileAsync(trace);
    }
}
