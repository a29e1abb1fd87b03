public class Alerter(Pager pager, WallDisplay wall)
{
    private readonly IChannel[] channels = [new PagerChannel(pager), new WallChannel(wall)];

    public async Task<string> RaiseAsync(string alert)
    {
        foreach (IChannel channel in channels)
        {
            try
            {
                // A failure now comes out of this await, inside the try.
                await channel.SendAsync(alert);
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

    // If any implementation has to wait, the interface has to return a task.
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
        // The work is already done, and so is this task.
        return Task.CompletedTask;
    }
}
