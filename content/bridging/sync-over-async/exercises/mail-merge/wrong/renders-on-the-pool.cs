// fails: No thread is blocked
public class LetterWriter(Crm crm)
{
    public async Task<string> WriteAsync(string text)
    {
        Template template = await Template.CompileAsync(text);
        var requests = template.Fields.Distinct().ToDictionary(field => field, crm.GetFieldAsync);
        return await Task.Run(() => template.Render(field => requests[field].GetAwaiter().GetResult()));
    }
}
