// fails: No thread is tied up while the page is sent
public class Alerter(Pager pager, WallDisplay wall)
{
    private readonly IChannel[] channels = [new PagerChannel(pager), new WallChannel(wall)];

    public async Task<string> RaiseAsync(string alert)
    {
        foreach (IChannel channel in channels)
        {
            try
            {
                channel.Send(alert);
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
    void Send(string alert);
}

class PagerChannel(Pager pager) : IChannel
{
    public string Name => "pager";
    public void Send(string alert) => pager.PageAsync(alert).GetAwaiter().GetResult();
}

class WallChannel(WallDisplay wall) : IChannel
{
    public string Name => "wall";
    public void Send(string alert) => wall.Show(alert);
}
