public static class Letters
{
    public static void Confirm(Booking booking) =>
        Work.Current.Post($"{booking.Member} has the {booking.Room}");
}
