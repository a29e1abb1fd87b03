public class Transfer(BookServer server, Shelf shelf)
{
    /// <summary>Copies one chapter to the shelf. Several calls may be under way at once.</summary>
    public async Task SaveAsync(Chapter chapter, CancellationToken token)
    {
        using Connection connection = server.Connect(chapter);
        Draft draft = shelf.Begin(chapter);
        try
        {
            // Every early ending is an exception, so only a whole chapter reaches Keep.
            while (await ReadAsync(connection, token) is byte[] piece) draft.Append(piece);
            draft.Keep();
        }
        catch
        {
            // No token: it may be cancelled already, and this still has to happen.
            await draft.DiscardAsync();
            throw;
        }
    }

    private static async Task<byte[]> ReadAsync(Connection connection, CancellationToken token)
    {
        // A source for each read, so the limit is on silence and not on the whole chapter.
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(token);
        patience.CancelAfter(1000);
        try
        {
            return await connection.ReadAsync(patience.Token);
        }
        catch (OperationCanceledException) when (!token.IsCancellationRequested)
        {
            // Nobody pressed Cancel, so to the caller this is a failure.
            throw new IOException("The server has gone silent.");
        }
    }
}
