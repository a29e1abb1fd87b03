public class AuditSearch(AuditLog log)
{
    public async Task<string> FindAsync(string word)
    {
        string found = null;

        void Search(string cursor)
        {
            log.GetPage(cursor,
                page =>
                {
                    found = page.Entries.FirstOrDefault(entry => entry.Contains(word));
                    if (found == null && page.Next != null)
                        Search(page.Next);
                },
                error => Console.WriteLine(error.Message));
        }

        Search(AuditLog.Start);
        await Task.Delay(1000); // should be long enough
        return found;
    }
}
