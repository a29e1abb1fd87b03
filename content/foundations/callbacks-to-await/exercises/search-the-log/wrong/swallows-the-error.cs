// fails: An unreadable page is an exception for the caller
public class AuditSearch(AuditLog log)
{
    public async Task<string> FindAsync(string word)
    {
        try
        {
            for (string cursor = AuditLog.Start; cursor != null;)
            {
                LogPage page = await log.GetPageAsync(cursor);
                string found = page.Entries.FirstOrDefault(entry => entry.Contains(word));
                if (found != null) return found;
                cursor = page.Next;
            }
        }
        catch (IOException error)
        {
            Console.WriteLine(error.Message);
        }
        return null;
    }
}
