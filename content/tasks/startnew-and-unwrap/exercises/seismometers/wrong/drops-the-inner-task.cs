// fails: The task ends with the trace filed, or with the station's error
public class Observatory(Catalogue catalogue)
{
    public async Task WatchAsync(Station station)
    {
        await station.WakeAsync();
        await Task.Factory.StartNew(
            () => catalogue.FileAsync(station.Record()),
            TaskCreationOptions.LongRunning);
    }
}
