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

    public static async Task BookAsync(string room, string member)
    {
        await turn.WaitAsync().ConfigureAwait(false);
        try
        {
            await Work.RunAsync(async () =>
                Let(room, member, await Work.Current.Session.IsTakenAsync(room).ConfigureAwait(false))).ConfigureAwait(false);
        }
        finally { turn.Release(); }
    }

    private static void Let(string room, string member, bool isTaken)
    {
        if (isTaken) throw new RoomTakenException(room);
        var booking = new Booking(room, member);
        Work.Current.Add(booking);
        Letters.Confirm(booking);
    }
}
