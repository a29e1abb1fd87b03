public class OfflineMap(Renderer renderer, Watch watch)
{
    private Task job = Task.CompletedTask;

    public bool IsBusy => !job.IsCompleted;

    public void Begin(string region) => job = TransferAsync(region);

    private async Task TransferAsync(string region)
    {
        string map = await Task.Run(() => renderer.Render(region));
        await watch.SendAsync(map);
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
