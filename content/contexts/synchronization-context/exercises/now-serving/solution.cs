using System.Windows.Forms;

public class WaitingRoomForm : Form
{
    public Label Current { get; } = new() { Name = "Current" };
    public ListBox History { get; } = new() { Name = "History" };

    private readonly SynchronizationContext ui;

    public WaitingRoomForm(CallSystem calls)
    {
        // The constructor runs on the UI thread, so this is the moment to take its context.
        ui = SynchronizationContext.Current;
        Controls.Add(Current);
        Controls.Add(History);
        calls.Called += OnCalled;
    }

    private void OnCalled(int ticket, string room)
    {
        string call = $"Ticket {ticket} to {room}";

        // Post only queues a message, so the caller goes straight on. The queue keeps the order.
        ui.Post(_ =>
        {
            Current.Text = call;
            History.Items.Add(call);
        }, null);
    }
}
