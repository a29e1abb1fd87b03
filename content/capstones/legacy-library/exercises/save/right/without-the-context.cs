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
        SynchronizationContext context = SynchronizationContext.Current;
        SynchronizationContext.SetSynchronizationContext(null);
        try { Task.WhenAll(letters.Select(SendAsync)).Wait(); }
        finally { SynchronizationContext.SetSynchronizationContext(context); }
    }

    public async Task SaveAsync()
    {
        await Session.CommitAsync(bookings.ToArray());
        await Task.WhenAll(letters.Select(SendAsync));
    }

    private static async Task SendAsync(string letter)
    {
        try { await Mailer.SendAsync(letter); }
        catch (IOException) { Mailer.KeepForLater(letter); }
    }

    public void Dispose() => Session.Dispose();
}
