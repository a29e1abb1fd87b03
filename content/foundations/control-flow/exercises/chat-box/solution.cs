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
        // Everything above the await is part of the click: the user cannot type in between.
        string message = Draft.Text;
        Draft.Clear();

        await server.SendAsync(message);

        // The box may hold anything by now. The local is safe, because each click has its own.
        History.Items.Add(message);
    }
}
