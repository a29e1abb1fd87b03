// fails: Answers as soon as it finds a match, and reads no further
public class AuditSearch(AuditLog log)
{
    public async Task<string> FindAsync(string word)
    {
        var entries = new List<string>();
        for (string cursor = AuditLog.Start; cursor != null;)
        {
            LogPage page = await log.GetPageAsync(cursor);
            entries.AddRange(page.Entries);
            cursor = page.Next;
        }
        return entries.FirstOrDefault(entry => entry.Contains(word));
    }
}
