using System;
class Handle : IDisposable
{
    private bool disposed;
    ~Handle() { Dispose(false); }
    public void Dispose() { Dispose(true); GC.SuppressFinalize(this); }
    protected virtual void Dispose(bool disposing) { if (disposed) return; disposed = true; Console.WriteLine("base " + disposing); }
    public void Use() { if (disposed) throw new ObjectDisposedException(GetType().Name); }
}
class Socket : Handle
{
    protected override void Dispose(bool disposing) { Console.WriteLine("derived"); base.Dispose(disposing); }
    static void Main()
    {
        var socket = new Socket();
        using (socket) socket.Use();
        socket.Dispose();
        try { socket.Use(); } catch (ObjectDisposedException e) { Console.WriteLine(e.Message + "|" + e.ObjectName); }
    }
}
