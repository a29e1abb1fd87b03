using var connection = new Connection();
class Connection : IAsyncDisposable { public ValueTask DisposeAsync() => default; }
