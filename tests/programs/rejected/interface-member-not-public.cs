Console.WriteLine(new Connection());
class Connection : IDisposable { void Dispose() { } }
