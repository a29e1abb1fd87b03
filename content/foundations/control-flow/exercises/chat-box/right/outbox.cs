using System.Windows;
using System.Windows.Controls;

public class ChatWindow : Window
{
    public TextBox Draft { get; } = new();
    public Button Send { get; } = new();
    public ListBox History { get; } = new();

    private readonly ChatServer server;

    public ChatWindow(ChatServer server)
    {
        this.server = server;
        Send.Click += OnSend;
    }

    private readonly Queue<string> outbox = new();

    private async void OnSend(object sender, RoutedEventArgs e)
    {
        outbox.Enqueue(Draft.Text);
        Task confirmation = server.SendAsync(Draft.Text);
        Draft.Text = "";
        await confirmation;
        History.Items.Add(outbox.Dequeue());
    }
}
