// fails: Saves one at a time, and ends with the latest text
public class Autosaver(IDraftStore store)
{
    private string unsaved;
    private Task saving = Task.CompletedTask;

    public string Status { get; private set; } = "Saved";

    public void Changed(string text)
    {
        unsaved = text;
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
                store.SaveAsync(text).GetAwaiter().GetResult();
            }
            Status = "Saved";
        }
        catch (IOException)
        {
            Status = "Not saved";
        }
    }
}
