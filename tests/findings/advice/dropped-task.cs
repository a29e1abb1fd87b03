interface IStore { Task SaveAsync(); }

class Dropping
{
    Task _kept;
    readonly Queue<Task> _queue = new();

    static async Task<int> LoadAsync() { await Task.Delay(1); return 1; }

    async Task InAsync() { [|LoadAsync()|]; await Task.Yield(); }
    void InSync(IStore store) { [|store.SaveAsync()|]; }
    void Pause() { [|Task.Delay(100)|]; }
    void Run() { [|Task.Run(() => Console.WriteLine())|]; }
    void Configured(IStore store) { [|store.SaveAsync()|].ConfigureAwait(false); }
    void Conditional(IStore store) { store?[|.SaveAsync()|]; }
    void Delegate(Func<Task> work) { [|work()|]; }
    void InALambda(List<IStore> stores) => stores.ForEach(store => [|store.SaveAsync()|]);
    void Unused() { var load = [|LoadAsync()|]; }
    void Printed() => Console.WriteLine([|LoadAsync()|]);
    string Interpolated() => $"Total: {[|LoadAsync()|]}";

    void FineDiscard() { _ = LoadAsync(); }
    void FineField() { _kept = LoadAsync(); }
    Task FineReturned() => LoadAsync();
    async Task FineLater() { var load = LoadAsync(); await Task.Yield(); await load; }
    async Task FineWhenAny() { await Task.WhenAny(LoadAsync(), LoadAsync()); }
    void FineLogged() { LoadAsync().ContinueWith(load => Console.WriteLine(load.Exception), CancellationToken.None, TaskContinuationOptions.OnlyOnFaulted, TaskScheduler.Default); }
    Task FineAttached() => Task.Factory.StartNew(() => { Task.Factory.StartNew(() => { }, TaskCreationOptions.AttachedToParent); });
    void FineDequeue() { _queue.Dequeue(); }
}
