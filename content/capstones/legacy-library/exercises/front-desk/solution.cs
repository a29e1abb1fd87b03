using System.Windows;
using System.Windows.Controls;

public class Desk : Window
{
    public readonly TextBox Member = new(), Rooms = new();
    public readonly Button Book = new() { Content = "Book" };
    public readonly TextBlock Status = new();

    public Desk() => Book.Click += OnBook;

    // The chain of awaits ends here, in the application's only async void.
    private async void OnBook(object sender, RoutedEventArgs e)
    {
        // The freeze used to keep typing and clicks out. Now the handler has to.
        string member = Member.Text;
        string[] rooms = Rooms.Text.Split(", ");
        Book.IsEnabled = false;
        int booked = 0;
        try
        {
            foreach (string room in rooms)
            {
                try
                {
                    await Bookings.BookAsync(room, member);
                    booked++;
                }
                catch (RoomTakenException) { }
            }
            Status.Text = $"{member} has {booked} of {rooms.Length}";
        }
        catch (IOException)
        {
            Status.Text = "The database is down";
        }
        finally
        {
            Book.IsEnabled = true;
        }
    }
}
