// fails: IsBusy is true until the transfer has ended
public class OfflineMap(Renderer renderer, Watch watch)
{
    private Task job = Task.CompletedTask;

    public bool IsBusy => job.Status == TaskStatus.Running;

    public void Begin(string region)
    {
        job = Task.Factory.StartNew(async () =>
        {
            string map = renderer.Render(region);
            await watch.SendAsync(map);
        }).Unwrap();
    }

    public async Task<string> FinishAsync()
    {
        try
        {
            await job;
            return "Ready";
        }
        catch (IOException)
        {
            return "Transfer failed";
        }
    }
}
