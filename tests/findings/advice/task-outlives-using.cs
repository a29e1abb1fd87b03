class Using
{
    static async Task SendAsync(string text) => await Task.Delay(1);
    static async Task CopyAsync(Stream from) => await from.CopyToAsync(new MemoryStream());

    Task<string> Returned() { using var client = new HttpClient(); return [|client.GetStringAsync("https://example.com")|]; }
    Task Block(string path) { using (var file = File.OpenRead(path)) { return [|CopyAsync(file)|]; } }
    Task ThroughAVariable(string path) { using var file = File.OpenRead(path); var copy = [|CopyAsync(file)|]; return copy; }
    Task Timeout() { using var limit = new CancellationTokenSource(100); return [|Task.Delay(500, limit.Token)|]; }
    Task Captured(string path) { using var file = File.OpenRead(path); return [|Task.Run(() => file.ReadByte())|]; }
    async Task AwaitedTooLate(string path) { Task copy; using (var file = File.OpenRead(path)) { copy = [|CopyAsync(file)|]; } await copy; }
    void Discarded(string path) { using var file = File.OpenRead(path); _ = [|CopyAsync(file)|]; }

    async Task FineAwaited(string path) { using var file = File.OpenRead(path); await CopyAsync(file); }
    async Task FineLater(string path) { using var file = File.OpenRead(path); var copy = CopyAsync(file); await Task.WhenAll(copy, SendAsync("")); }
    Task FineValue(string path) { using var reader = new StreamReader(path); return SendAsync(reader.ReadToEnd()); }
    Task<int> FineFinished(string path) { using var file = File.OpenRead(path); return Task.FromResult(file.ReadByte()); }
    void FineSignalled() { using var done = new ManualResetEventSlim(); _ = Task.Run(() => done.Set()); done.Wait(); }
}
