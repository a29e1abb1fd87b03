// fails: A dropped line or a silent server is a failure, and leaves nothing behind
public class Transfer(BookServer server, Shelf shelf)
{
    public async Task SaveAsync(Chapter chapter, CancellationToken token)
    {
        using Connection connection = server.Connect(chapter);
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(token);
        Draft draft = shelf.Begin(chapter);
        try
        {
            while (true)
            {
                patience.CancelAfter(1000);
                byte[] piece = await connection.ReadAsync(patience.Token);
                if (piece == null) break;
                draft.Append(piece);
            }
            draft.Keep();
        }
        finally
        {
            await draft.DiscardAsync();
        }
    }
}
