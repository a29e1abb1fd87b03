// fails: Finds the first match on any page, or gives null
public class AuditSearch(AuditLog log)
{
    public async Task<string> FindAsync(string word)
    {
        LogPage page = await log.GetPageAsync(AuditLog.Start);
        while (page.Next != null)
        {
            string found = page.Entries.FirstOrDefault(entry => entry.Contains(word));
            if (found != null) return found;
            page = await log.GetPageAsync(page.Next);
        }
        return null;
    }
}
