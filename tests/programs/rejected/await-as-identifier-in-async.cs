class Program
{
    static async Task Main() { int await = 1; await Task.Yield(); }
}
