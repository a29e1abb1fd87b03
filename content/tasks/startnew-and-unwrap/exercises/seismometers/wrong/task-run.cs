// fails: Recording takes no thread from the pool or the caller
public class Observatory(Catalogue catalogue)
{
    public async Task WatchAsync(Station station)
    {
        await station.WakeAsync();
        string trace = await Task.Run(() => station.Record());
        await catalogue.FileAsync(trace);
    }
}
