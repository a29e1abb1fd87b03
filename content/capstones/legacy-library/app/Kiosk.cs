// The interface belongs to the kiosk's makers. They call it on the UI thread.
public interface IKioskPlugIn
{
    string Request(string room, string member);
}

public class Kiosk : IKioskPlugIn
{
    public string Request(string room, string member)
    {
        try
        {
            Bookings.Book(room, member);
            return "It is yours";
        }
        catch (RoomTakenException)
        {
            return "Sorry, it is taken";
        }
    }
}
