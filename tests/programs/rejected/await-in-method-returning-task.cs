class Program
{
    static Task<int> LoadAsync() { int n = await Task.FromResult(1); return Task.FromResult(n); }
    static Task Main() => LoadAsync();
}
