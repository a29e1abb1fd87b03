Console.WriteLine(new Connection());
class Connection : IAsyncDisposable { public Task DisposeAsync() => Task.CompletedTask; }
