public class Transfer(BookServer server, Shelf shelf)
{
    public async Task SaveAsync(Chapter chapter, CancellationToken token)
    {
        using Connection connection = server.Connect(chapter);
        Draft draft = shelf.Begin(chapter);
        try
        {
            while (true)
            {
                byte[] piece = await connection.ReadAsync(token).WaitAsync(TimeSpan.FromSeconds(1));
                if (piece == null) break;
                draft.Append(piece);
            }
            draft.Keep();
        }
        catch (TimeoutException error)
        {
            throw new IOException("The server has gone silent.", error);
        }
        finally
        {
            await draft.DiscardAsync();
        }
    }
}
