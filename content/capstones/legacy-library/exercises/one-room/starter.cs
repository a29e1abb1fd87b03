public static class Bookings
{
    // Keeps others out between the look and the save.
    private static readonly object turn = new();

    public static void Book(string room, string member)
    {
        lock (turn)
        {
            Work.Run(() =>
            {
                if (Work.Current.Session.IsTaken(room)) throw new RoomTakenException(room);
                var booking = new Booking(room, member);
                Work.Current.Add(booking);
                Letters.Confirm(booking);
            });
        }
    }

    public static Task BookAsync(string room, string member) => Task.Run(() => Book(room, member));
}
