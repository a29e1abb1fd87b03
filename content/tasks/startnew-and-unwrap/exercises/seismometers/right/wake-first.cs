public class Observatory(Catalogue catalogue)
{
    public async Task WatchAsync(Station station)
    {
        await station.WakeAsync();
        await await Task.Factory.StartNew(
            () => catalogue.FileAsync(station.Record()),
            TaskCreationOptions.LongRunning);
    }
}
