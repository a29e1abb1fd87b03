// fails: Logs each failure straight away, and still stops cleanly
using System.Collections.Concurrent;

public class Dispatch(TextService texts, Log log)
{
    private readonly ConcurrentQueue<Task> sending = new();

    public void Ship(string parcel)
    {
        sending.Enqueue(texts.SendAsync(parcel).ContinueWith(send =>
        {
            if (send.IsFaulted) log.Write($"{parcel}: {send.Exception.Message}");
        }));
    }

    public async Task<bool> StopAsync(TimeSpan patience)
    {
        Task all = Task.WhenAll(sending);
        return await Task.WhenAny(all, Task.Delay(patience)) == all;
    }
}
