// fails: A slow chapter that keeps arriving is saved whole
public class Transfer(BookServer server, Shelf shelf)
{
    public async Task SaveAsync(Chapter chapter, CancellationToken token)
    {
        using Connection connection = server.Connect(chapter);
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(token);
        Draft draft = shelf.Begin(chapter);
        try
        {
            patience.CancelAfter(1000);
            while (await connection.ReadAsync(patience.Token) is byte[] piece) draft.Append(piece);
            draft.Keep();
        }
        catch (OperationCanceledException) when (!token.IsCancellationRequested)
        {
            throw new IOException("The server has gone silent.");
        }
        finally
        {
            await draft.DiscardAsync();
        }
    }
}
