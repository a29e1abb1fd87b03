public class Autosaver(IDraftStore store)
{
    private string unsaved;
    private bool isSaving;

    public string Status { get; private set; } = "Saved";

    public void Changed(string text)
    {
        unsaved = text;
        if (isSaving) return;
        isSaving = true;
        _ = SaveAllAsync();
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
            isSaving = false;
        }
    }
}
