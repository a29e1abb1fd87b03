// fails: Falls back to the wall when the pager fails
public class Alerter(Pager pager, WallDisplay wall)
{
    private readonly IChannel[] channels = [new PagerChannel(pager), new WallChannel(wall)];

    public async Task<string> RaiseAsync(string alert)
    {
        foreach (IChannel channel in channels)
        {
            try
            {
                _ = channel.SendAsync(alert);
                return channel.Name;
            }
            catch (IOException)
            {
                // Try the next one.
            }
        }
        return "nobody";
    }
}

interface IChannel
{
    string Name { get; }
    Task SendAsync(string alert);
}

class PagerChannel(Pager pager) : IChannel
{
    public string Name => "pager";
    public async Task SendAsync(string alert) => await pager.PageAsync(alert);
}

class WallChannel(WallDisplay wall) : IChannel
{
    public string Name => "wall";

    public Task SendAsync(string alert)
    {
        wall.Show(alert);
        return Task.CompletedTask;
    }
}
