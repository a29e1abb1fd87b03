// fails: Waking and filing hold no thread
public class Observatory(Catalogue catalogue)
{
    public Task WatchAsync(Station station)
    {
        return Task.Factory.StartNew(() =>
        {
            station.WakeAsync().Wait();
            catalogue.FileAsync(station.Record()).Wait();
        }, TaskCreationOptions.LongRunning);
    }
}
