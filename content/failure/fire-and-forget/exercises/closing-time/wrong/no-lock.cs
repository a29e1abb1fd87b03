// fails: Is safe when two threads ship at once
public class Dispatch(TextService texts, Log log)
{
    private readonly List<Task> sending = new();

    public void Ship(string parcel) => sending.Add(SendAndLogAsync(parcel));

    private async Task SendAndLogAsync(string parcel)
    {
        try { await texts.SendAsync(parcel); }
        catch (Exception) { log.Write($"No text for {parcel}"); }
    }

    public async Task<bool> StopAsync(TimeSpan patience)
    {
        Task all = Task.WhenAll(sending);
        return await Task.WhenAny(all, Task.Delay(patience)) == all;
    }
}
