class Program
{
    static async Task SaveAsync() => await Task.Delay(1);
    static Task PlainAsync() => Task.CompletedTask;
    static void Caller() { SaveAsync(); PlainAsync(); }
    static async Task Main()
    {
        SaveAsync();
        PlainAsync();
        Task.Delay(1).ConfigureAwait(false);
        _ = SaveAsync();
        Action action = () => SaveAsync();
        Caller();
        await SaveAsync();
    }
}
