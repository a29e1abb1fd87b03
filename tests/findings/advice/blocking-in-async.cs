class Blocking
{
    readonly SemaphoreSlim _gate = new(1);
    Task<int> _pending = LoadAsync();

    static async Task<int> LoadAsync() { await Task.Delay(1); return 1; }

    async Task<int> ResultOfACall() { await Task.Yield(); return LoadAsync().[|Result|]; }
    async Task WaitOnAVariable() { var load = LoadAsync(); load.[|Wait()|]; await Task.Yield(); }
    async Task<int> GetResult() { await Task.Yield(); return LoadAsync().[|GetAwaiter().GetResult()|]; }
    async Task WaitAll() { await Task.Yield(); [|Task.WaitAll(LoadAsync(), LoadAsync())|]; }
    async Task Sleep() { await Task.Yield(); [|Thread.Sleep(100)|]; }
    async Task Gate() { await Task.Yield(); [|_gate.Wait()|]; }
    async Task<string> Disk() { await Task.Yield(); return [|File.ReadAllText("a.txt")|]; }
    async Task<int> AField() { await Task.Yield(); return _pending.[|Result|]; }
    async Task<int> BeforeTheAwait() { var load = LoadAsync(); int early = load.[|Result|]; return early + await load; }
    async Task<int> AnotherWasAwaited() { Task<int> a = LoadAsync(), b = LoadAsync(); await a; return b.[|Result|]; }
    Task<int> FakeAsync() => Task.FromResult(LoadAsync().[|Result|]);
    async Task<int> InAQuery(int[] ids) { await Task.Yield(); return ids.Sum(_ => LoadAsync().[|Result|]); }
    void OnClick(object sender, EventArgs e) => Console.WriteLine(LoadAsync().[|Result|]);
    Task InALambda() => Task.Run(async () => { await Task.Yield(); LoadAsync().[|Wait()|]; });

    async Task<int> FineAfterWhenAll() { Task<int> a = LoadAsync(), b = LoadAsync(); await Task.WhenAll(a, b); return a.Result + b.Result; }
    async Task<int> FineAfterStoredWhenAll() { Task<int> a = LoadAsync(), b = LoadAsync(); var both = Task.WhenAll(a, b); await both; return a.Result; }
    async Task<int> FineAfterAwait() { var load = LoadAsync(); await load.ConfigureAwait(false); return load.Result; }
    async Task<int> FineInALoop(List<Task<int>> loads) { await Task.WhenAll(loads); int sum = 0; foreach (var load in loads) sum += load.Result; return sum; }
    async Task<int> FineByIndex(Task<int>[] loads) { await Task.WhenAll(loads); return loads[0].Result; }
    async Task<int> FineInADictionary(Dictionary<string, Task<int>> loads) { await Task.WhenAll(loads.Values); int sum = 0; foreach (var (_, load) in loads) sum += load.Result; return sum; }
    async Task<int> FineInAQuery(Task<int>[] loads) { await Task.WhenAll(loads); return loads.Sum(load => load.Result); }
    async Task<int> FineWinner() { var first = await Task.WhenAny(LoadAsync(), LoadAsync()); return first.Result; }
    async Task<int> FineTimeout() { var load = LoadAsync(); return await Task.WhenAny(load, Task.Delay(5)) == load ? load.Result : 0; }
    async Task<int> FineEach(Task<int>[] loads) { int sum = 0; await foreach (var load in Task.WhenEach(loads)) sum += load.Result; return sum; }
    async Task<int> FineGuarded(ValueTask<int> load) => load.IsCompletedSuccessfully ? load.Result : await load;
    Task FineContinuation() => LoadAsync().ContinueWith(async load => await Task.Delay(load.Result), TaskScheduler.Default).Unwrap();
    async Task FineTry() { if (!_gate.Wait(0)) await _gate.WaitAsync(); }
    async Task FineOffloaded() => await Task.Run(() => Thread.Sleep(100));
    static async Task Main() { File.WriteAllText("a.txt", ""); await Task.Yield(); }
    async Task FineMemory() { await Task.Yield(); new MemoryStream().Write(new byte[1], 0, 1); }
}
