using System.Collections.Concurrent;
using AwaitLab;

public record Booking(string Room, string Member);

public class RoomTakenException(string room) : Exception($"The {room} is taken.");

// A connection to the database. When the database is down, its calls fail with an IOException.
public sealed class Session : IDisposable
{
    public Session() => Interlocked.Increment(ref Outside.OpenSessions);

    public bool IsTaken(string room) { Block(); return Find(room); }
    public async Task<bool> IsTakenAsync(string room) { await Pause().ConfigureAwait(false); return Find(room); }

    public void Commit(Booking[] bookings) { Block(); Store(bookings); }
    public async Task CommitAsync(Booking[] bookings) { await Pause().ConfigureAwait(false); Store(bookings); }

    public void Dispose()
    {
        if (Interlocked.Exchange(ref closed, 1) == 0) Interlocked.Decrement(ref Outside.OpenSessions);
    }

    private int closed;

    private static Task Pause() => Task.Delay(Outside.DatabaseMs);

    private static void Block()
    {
        Outside.Blocked[Environment.CurrentManagedThreadId] = true;
        Thread.Sleep(Outside.DatabaseMs);
    }

    private bool Find(string room)
    {
        CheckUsable(room);
        return Outside.Log.Contains($"saved {room} ");
    }

    private void Store(Booking[] bookings)
    {
        CheckUsable(bookings.FirstOrDefault()?.Room);
        foreach (Booking booking in bookings) Outside.Note($"saved {booking.Room} for {booking.Member}");
    }

    private void CheckUsable(string room)
    {
        if (Volatile.Read(ref closed) == 1) throw new ObjectDisposedException(nameof(Session));
        if (room != null && room == Outside.DownFor) throw new IOException("The database is down.");
    }
}

public static class Mailer
{
    // Any number of letters may be on their way at once. One that cannot be sent gives an IOException.
    public static async Task SendAsync(string letter)
    {
        await Task.Delay(Outside.MailMs);
        if (letter.StartsWith("Nobody")) throw new IOException("There is no such address.");
        Outside.Note($"sent \"{letter}\"");
    }

    // Does not wait, and cannot fail.
    public static void KeepForLater(string letter) => Outside.Note($"kept \"{letter}\"");
}

static class Outside
{
    internal static int DatabaseMs = 100, MailMs = 100, OpenSessions;
    internal static readonly ConcurrentDictionary<int, bool> Blocked = new();
    internal static string DownFor { get; set; }

    internal static string Log { get { lock (log) return log.Count == 0 ? "nothing" : string.Join(", ", log); } }

    private static readonly List<string> log = [];

    internal static void Note(string line)
    {
        Console.WriteLine($"  {line}");
        lock (log) log.Add(line);
    }

    internal static async Task<string> Outcome(Func<Task> call)
    {
        try { await call(); }
        catch (Exception error) { return error.GetType().Name; }
        return "no exception";
    }
}

static class Demo
{
    static async Task Main()
    {
        Console.WriteLine($"Kiosk, for Ada: {new Kiosk().Request("Hall", "Ada")}");

        Console.WriteLine("Two operations at once, through Work.RunAsync:");
        Console.WriteLine($"  ended with {await Outside.Outcome(() => Task.WhenAll(HoldAsync("Loft", 100), HoldAsync("Annexe", 500)))}");

        Console.WriteLine("BookAsync for Bo, and meanwhile the kiosk for Cy:");
        Task<string> booking = Outside.Outcome(() => Bookings.BookAsync("Studio", "Bo"));
        await Task.Delay(50);
        Console.WriteLine($"  Cy: {new Kiosk().Request("Studio", "Cy")}");
        Console.WriteLine($"  Bo: {await booking}");

        Console.WriteLine("The desk, for Di:");
        var desk = new Desk();
        desk.Member.Text = "Di";
        desk.Rooms.Text = "Kitchen, Hall, Garden";
        Simulate.Click(desk.Book);
        await Task.Delay(1500);
        Console.WriteLine($"  {desk.Status.Text}");
    }

    static Task HoldAsync(string room, int thinkMs) => Work.RunAsync(async () =>
    {
        await Task.Delay(thinkMs);
        Work.Current.Add(new Booking(room, "the caretaker"));
    });
}
