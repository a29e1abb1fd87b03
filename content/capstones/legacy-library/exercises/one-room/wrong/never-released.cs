// fails: A booking that fails does not stop the next
public static class Bookings
{
    // One gate for both kinds of caller. It keeps others out between the look and the save.
    private static readonly SemaphoreSlim turn = new(1);

    public static void Book(string room, string member)
    {
        turn.Wait();
        try { Work.Run(() => Let(room, member, Work.Current.Session.IsTaken(room))); }
        finally { turn.Release(); }
    }

    // The kiosk may block the UI thread until this releases the gate, so nothing here may need that
    // thread. On the pool there is no context to resume in, whatever the layers below do.
    public static Task BookAsync(string room, string member) => Task.Run(async () =>
    {
        await turn.WaitAsync();
        await Work.RunAsync(async () => Let(room, member, await Work.Current.Session.IsTakenAsync(room)));
        turn.Release();
    });

    private static void Let(string room, string member, bool isTaken)
    {
        if (isTaken) throw new RoomTakenException(room);
        var booking = new Booking(room, member);
        Work.Current.Add(booking);
        Letters.Confirm(booking);
    }
}
