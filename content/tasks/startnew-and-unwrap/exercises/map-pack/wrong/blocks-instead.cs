// fails: The window stays alive, and no thread sits blocked
public class OfflineMap(Renderer renderer, Watch watch)
{
    private Task job = Task.CompletedTask;

    public bool IsBusy => !job.IsCompleted;

    public void Begin(string region)
    {
        job = Task.Factory.StartNew(() =>
        {
            string map = renderer.Render(region);
            watch.SendAsync(map).GetAwaiter().GetResult();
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
