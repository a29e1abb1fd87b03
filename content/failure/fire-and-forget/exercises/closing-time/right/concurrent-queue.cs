using System.Collections.Concurrent;

public class Dispatch(TextService texts, Log log)
{
    private readonly ConcurrentQueue<Task> sending = new();

    public void Ship(string parcel)
    {
        sending.Enqueue(texts.SendAsync(parcel).ContinueWith(send =>
        {
            if (!send.IsCompletedSuccessfully) log.Write($"{parcel}: {send.Exception?.Message ?? "timed out"}");
        }));
    }

    public async Task<bool> StopAsync(TimeSpan patience)
    {
        Task all = Task.WhenAll(sending);
        return await Task.WhenAny(all, Task.Delay(patience)) == all;
    }
}
