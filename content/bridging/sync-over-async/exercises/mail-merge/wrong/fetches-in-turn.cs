// fails: Asks once for each field, and for all at the same time
public class LetterWriter(Crm crm)
{
    public async Task<string> WriteAsync(string text)
    {
        Template template = await Template.CompileAsync(text);
        var fetched = new Dictionary<string, string>();
        foreach (string field in template.Fields.Distinct())
            fetched[field] = await crm.GetFieldAsync(field);
        return template.Render(field => fetched[field]);
    }
}
