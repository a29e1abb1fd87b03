// fails: The box empties at once, and what is typed next stays in it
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
        await server.SendAsync(message);
        History.Items.Add(message);
        Draft.Clear();
    }
}
