public class LetterWriter(Crm crm)
{
    public async Task<string> WriteAsync(string text)
    {
        Template template = await Template.CompileAsync(text);
        var requests = new Dictionary<string, Task<string>>();
        template.Render(field =>
        {
            if (!requests.ContainsKey(field)) requests[field] = crm.GetFieldAsync(field);
            return "";
        });
        await Task.WhenAll(requests.Values);
        return template.Render(field => requests[field].Result);
    }
}
