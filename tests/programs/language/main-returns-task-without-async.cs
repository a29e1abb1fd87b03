class Program
{
    static Task Main() => RunAsync("plain");
    static async Task RunAsync(string label) { await Task.Delay(10); Console.WriteLine(label); }
}
