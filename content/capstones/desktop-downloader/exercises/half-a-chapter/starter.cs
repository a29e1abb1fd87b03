public class Transfer(BookServer server, Shelf shelf)
{
    /// <summary>Copies one chapter to the shelf. Several calls may be under way at once.</summary>
    public async Task SaveAsync(Chapter chapter, CancellationToken token)
    {
        using Connection connection = server.Connect(chapter);
        Draft draft = shelf.Begin(chapter);

        while (!token.IsCancellationRequested)
        {
            byte[] piece = await connection.ReadAsync();
            if (piece == null) break;
            draft.Append(piece);
        }
        draft.Keep();
    }
}
