// fails: Save commits on its caller's thread, and then sends the letters
public sealed class UnitOfWork : IDisposable
{
    private readonly List<Booking> bookings = [];
    private readonly List<string> letters = [];

    public Session Session { get; } = new();

    public void Add(Booking booking) => bookings.Add(booking);

    public void Post(string letter) => letters.Add(letter);

    public void Save()
    {
        Session.Commit(bookings.ToArray());
        SendLettersAsync().GetAwaiter().GetResult();
    }

    public async Task SaveAsync()
    {
        await Session.CommitAsync(bookings.ToArray()).ConfigureAwait(false);
        await SendLettersAsync().ConfigureAwait(false);
    }

    // The bookings are saved by now, so a letter's failure must not look like theirs.
    private async Task SendLettersAsync()
    {
        foreach (string letter in letters)
        {
            try { await Mailer.SendAsync(letter).ConfigureAwait(false); }
            catch (IOException) { Mailer.KeepForLater(letter); }
        }
    }

    public void Dispose() => Session.Dispose();
}
