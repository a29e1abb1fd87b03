public class AuditSearch(AuditLog log)
{
    public Task<string> FindAsync(string word) => SearchAsync(AuditLog.Start, word);

    private async Task<string> SearchAsync(string cursor, string word)
    {
        if (cursor == null) return null;
        var (entries, next) = await log.GetPageAsync(cursor);
        return entries.FirstOrDefault(entry => entry.Contains(word)) ?? await SearchAsync(next, word);
    }
}
