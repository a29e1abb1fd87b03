public class Autosaver(IDraftStore store)
{
    private string unsaved;
    private Task saving; // null when no save is under way

    public string Status { get; private set; } = "Saved";

    public void Changed(string text)
    {
        unsaved = text;
        saving ??= SaveAllAsync();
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
        finally
        {
            saving = null;
        }
    }
}
