using System.Windows;
using System.Windows.Controls;

public class Desk : Window
{
    public readonly TextBox Member = new(), Rooms = new();
    public readonly Button Book = new() { Content = "Book" };
    public readonly TextBlock Status = new();

    public Desk() => Book.Click += OnBook;

    private void OnBook(object sender, RoutedEventArgs e)
    {
        List<string> rooms = Rooms.Text.Split(", ").ToList();
        int booked = 0;
        try
        {
            rooms.ForEach(room =>
            {
                try
                {
                    Bookings.Book(room, Member.Text);
                    booked++;
                }
                catch (RoomTakenException) { }
            });
            Status.Text = $"{Member.Text} has {booked} of {rooms.Count}";
        }
        catch (IOException)
        {
            Status.Text = "The database is down";
        }
    }
}
