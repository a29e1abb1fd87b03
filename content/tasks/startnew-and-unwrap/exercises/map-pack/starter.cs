public class OfflineMap(Renderer renderer, Watch watch)
{
    private Task job = Task.CompletedTask;

    public bool IsBusy => !job.IsCompleted;

    public void Begin(string region)
    {
        job = Task.Factory.StartNew(async () =>
        {
            string map = renderer.Render(region);
            await watch.SendAsync(map);
        }, TaskCreationOptions.LongRunning);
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
