public class AuditSearch(AuditLog log)
{
    public async Task<string> FindAsync(string word)
    {
        // The continuation remembers its place in the loop, so no recursion is needed.
        string cursor = AuditLog.Start;
        while (cursor != null)
        {
            // If the read fails, await throws here. Nothing catches it, so it goes
            // into this method's task, and the caller's await throws it in turn.
            LogPage page = await log.GetPageAsync(cursor);
            string found = page.Entries.FirstOrDefault(entry => entry.Contains(word));
            if (found != null) return found;
            cursor = page.Next;
        }
        return null;
    }
}
