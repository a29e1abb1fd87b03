using System.Windows;
using System.Windows.Controls;

public class Desk : Window
{
    public readonly TextBox Member = new(), Rooms = new();
    public readonly Button Book = new() { Content = "Book" };
    public readonly TextBlock Status = new();
    private Task<string> booking;

    public Desk() => Book.Click += async (_, _) =>
    {
        if (booking is { IsCompleted: false }) return;
        booking = BookAllAsync(Member.Text, Rooms.Text.Split(", "));
        Status.Text = await booking;
    };

    private static async Task<string> BookAllAsync(string member, string[] rooms)
    {
        int taken = 0;
        foreach (string room in rooms)
        {
            try { await Bookings.BookAsync(room, member).ConfigureAwait(false); }
            catch (RoomTakenException) { taken++; }
            catch (IOException) { return "The database is down"; }
        }
        return $"{member} has {rooms.Length - taken} of {rooms.Length}";
    }
}
