class Program
{
    static Task LoadAsync(string url, CancellationToken token) => Task.Delay(1, token);
    static Task Main() => LoadAsync("a");
}
