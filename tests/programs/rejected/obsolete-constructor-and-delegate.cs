_ = new Client();
Client other = new();
Action run = Client.Run;

class Client
{
    [Obsolete("Use CreateAsync.", true)]
    public Client() { }

    [Obsolete]
    public static void Run() { }
}
