public class LetterWriter(Crm crm)
{
    public async Task<string> WriteAsync(string text)
    {
        Template template = await Template.CompileAsync(text);

        // All the waiting happens here, in the method that is allowed to await.
        string[] fields = template.Fields.Distinct().ToArray();
        string[] values = await Task.WhenAll(fields.Select(crm.GetFieldAsync));
        var fetched = fields.Zip(values).ToDictionary(pair => pair.First, pair => pair.Second);

        // The callback is still synchronous, but has nothing left to wait for.
        return template.Render(field => fetched[field]);
    }
}
