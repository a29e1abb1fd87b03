// fails: Two quick messages are both sent, and both shown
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

    private string message;

    private async void OnSend(object sender, RoutedEventArgs e)
    {
        message = Draft.Text;
        Draft.Clear();
        await server.SendAsync(message);
        History.Items.Add(message);
    }
}
