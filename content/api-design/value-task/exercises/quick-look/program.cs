using System.Threading.Channels;

foreach (ICounter counter in new ICounter[] { new Polled(), new Pushed() })
{
    try { Console.WriteLine($"{counter}: {counter.ReadAsync().Result}"); }
    catch (Exception error) { Console.WriteLine($"{counter}: {error.GetType().Name}"); }
}

interface ICounter { ValueTask<int> ReadAsync(); }

class Polled : ICounter
{
    public async ValueTask<int> ReadAsync()
    {
        await Task.Delay(300);
        return 41;
    }
}

class Pushed : ICounter
{
    private readonly Channel<int> replies = Channel.CreateUnbounded<int>();

    public ValueTask<int> ReadAsync()
    {
        Task.Delay(300).ContinueWith(_ => replies.Writer.TryWrite(42));
        return replies.Reader.ReadAsync();
    }
}
