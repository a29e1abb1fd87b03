public class Autosaver(IDraftStore store)
{
    private string unsaved;
    private Task saving = Task.CompletedTask;

    public string Status { get; private set; } = "Saved";

    public void Changed(string text)
    {
        unsaved = text;
        // SaveAllAsync may be over before it returns, so it cannot clear a field that is assigned
        // afterwards. Its task knows whether it has finished, whenever that happened.
        if (saving.IsCompleted) saving = SaveAllAsync();
    }

    private async Task SaveAllAsync()
    {
        try
        {
            while (unsaved != null)
            {
                string text = unsaved;
                unsaved = null;
                await store.SaveAsync(text);
            }
            Status = "Saved";
        }
        catch (IOException)
        {
            Status = "Not saved";
        }
    }
}
