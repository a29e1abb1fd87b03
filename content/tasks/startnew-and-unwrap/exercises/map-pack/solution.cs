public class OfflineMap(Renderer renderer, Watch watch)
{
    private Task job = Task.CompletedTask;

    public bool IsBusy => !job.IsCompleted;

    public void Begin(string region)
    {
        // StartNew gave a Task<Task>, which fits in a Task field without complaint.
        // Task.Run unwraps it, so job ends when the transfer does, with its exception.
        job = Task.Run(async () =>
        {
            string map = renderer.Render(region);
            await watch.SendAsync(map);
        });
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
