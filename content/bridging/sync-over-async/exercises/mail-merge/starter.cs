public class LetterWriter(Crm crm)
{
    public async Task<string> WriteAsync(string text)
    {
        Template template = await Template.CompileAsync(text);
        return template.Render(LookUp);
    }

    private string LookUp(string field)
    {
        // Render cannot await, and blocking here directly
        // would deadlock the window.
        Task<string> request =
            Task.Run(() => crm.GetFieldAsync(field));
        return request.Result;
    }
}
