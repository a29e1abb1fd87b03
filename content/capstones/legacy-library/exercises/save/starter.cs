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
        foreach (string letter in letters)
            Mailer.SendAsync(letter).Wait();
    }

    public Task SaveAsync() => Task.Run(Save);

    public void Dispose() => Session.Dispose();
}
