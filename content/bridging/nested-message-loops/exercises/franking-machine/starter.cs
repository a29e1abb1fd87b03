public sealed class PostRoom : IDisposable
{
    private readonly Franker franker;

    public PostRoom(Func<Franker> connect)
    {
        franker = connect();
    }

    public Task<string> FrankAsync(int grams)
    {
        string stamp = null;
        franker.Frank(grams, printed => stamp = printed);
        while (stamp == null)
        {
            Thread.Sleep(130);
            MessageQueue.Current.DoEvents();
        }
        return Task.FromResult(stamp);
    }

    public void Dispose() { }
}
