class Tokens
{
    readonly SemaphoreSlim _gate = new(1);

    static async Task SaveAsync(int id, CancellationToken token = default) => await Task.Delay(id, token);
    static async Task PlainAsync() => await Task.Delay(1);

    async Task Overload(CancellationToken token) => await [|Task.Delay(100)|];
    async Task Optional(CancellationToken token) => await [|SaveAsync(1)|];
    async Task Gate(CancellationToken token) => await [|_gate.WaitAsync()|];
    async Task<string> Web(HttpClient client, CancellationToken token) => await [|client.GetStringAsync("https://example.com")|];
    Task InALambda(int[] ids, CancellationToken token) => Task.WhenAll(ids.Select(id => [|SaveAsync(id)|]));
    Task Own(int[] ids) => Parallel.ForEachAsync(ids, async (id, token) => await [|SaveAsync(id)|]);

    async Task FinePassed(CancellationToken token) => await SaveAsync(1, token);
    async Task FineNone(CancellationToken token) => await SaveAsync(1, CancellationToken.None);
    async Task FineNoToken() => await SaveAsync(1);
    async Task FineNoOverload(CancellationToken token) => await PlainAsync();
    async Task FineCleanUp(CancellationToken token) { try { await SaveAsync(1, token); } finally { await SaveAsync(2); } }
    async Task FineAbandoned(CancellationToken token) => await SaveAsync(1).WaitAsync(token);
    async Task FineRun(CancellationToken token) => await Task.Run(() => token.ThrowIfCancellationRequested());
    async Task FineLinked(CancellationToken token) { using var both = CancellationTokenSource.CreateLinkedTokenSource(token); await SaveAsync(1, both.Token); }
}
