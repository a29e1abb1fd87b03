class Starting
{
    static async Task WorkAsync() => await Task.Delay(1);

    async Task Awaited() => await Task.Factory.[|StartNew|](async () => await Task.Delay(1));
    async Task MethodGroup() { await Task.Factory.[|StartNew|](WorkAsync).ConfigureAwait(false); }
    Task Returned() => Task.Factory.[|StartNew|](async () => await Task.Delay(1));
    void Waited() { var work = Task.Factory.[|StartNew|](async () => await Task.Delay(1)); work.Wait(); }
    async Task Many(int[] ids) { await Task.WhenAll(ids.Select(id => Task.Factory.[|StartNew|](async () => await Task.Delay(id)))); }
    void Listed(List<Task> all) => all.Add(Task.Factory.[|StartNew|](() => WorkAsync()));
    async Task Continued() { await WorkAsync().[|ContinueWith|](async _ => await Task.Delay(1)); }

    async Task FineUnwrap() => await Task.Factory.StartNew(async () => await Task.Delay(1)).Unwrap();
    async Task FineTwice() => await await Task.Factory.StartNew(async () => await Task.Delay(1));
    async Task FineLater() { var outer = Task.Factory.StartNew(WorkAsync); await outer.Unwrap(); }
    async Task FineInner() { Task inner = await Task.Factory.StartNew(WorkAsync); await inner; }
    Task<Task> FineDeclared() => Task.Factory.StartNew(WorkAsync);
    async Task FineSynchronous() => await Task.Factory.StartNew(() => Console.WriteLine(), TaskCreationOptions.LongRunning);
}
