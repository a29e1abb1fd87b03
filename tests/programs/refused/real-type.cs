// refused: TcpListener
using System.Net.Sockets;
TcpListener? listener = null;
Console.WriteLine(listener is null);
