using System.Windows.Forms;

public class WaitingRoomForm : Form
{
    public Label Current { get; } = new() { Name = "Current" };
    public ListBox History { get; } = new() { Name = "History" };

    public WaitingRoomForm(CallSystem calls)
    {
        Controls.Add(Current);
        Controls.Add(History);
        calls.Called += OnCalled;
    }

    private void OnCalled(int ticket, string room)
    {
        string call = $"Ticket {ticket} to {room}";
        Current.Text = call;
        History.Items.Add(call);
    }
}
