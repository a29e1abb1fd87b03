// fails: The history shows the message that was sent, once it is confirmed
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

    private async void OnSend(object sender, RoutedEventArgs e)
    {
        string message = Draft.Text;
        History.Items.Add(message);
        Draft.Clear();
        await server.SendAsync(message);
    }
}
