class Program
{
    async Task RunAsync() => await Task.Delay(1);
    static async Task Main() => await RunAsync();
}
