class Lambdas
{
    event EventHandler Clicked;
    event Action Changed;

    static void Retry(Action work) => work();
    static Task RetryAsync(Func<Task> work) => work();

    void ForEach(List<int> ids) => ids.ForEach([|async id =>|] await Task.Delay(id));
    void InParallel(int[] ids) => Parallel.ForEach(ids, [|async id =>|] await Task.Delay(id));
    void Own() => Retry([|async () =>|] await Task.Delay(1));
    void Variable() { Action work = [|async () =>|] await Task.Delay(1); work(); }
    Task Cold() => new Task([|async () =>|] await Task.Delay(1));
    Thread OwnThread() => new Thread([|async () =>|] await Task.Delay(1));
    Timer Ticking() => new Timer([|async _ =>|] await Task.Delay(1), null, 0, 10);

    void FineHandler() => Clicked += async (sender, e) => await Task.Delay(1);
    void FinePlainEvent() => Changed += async () => await Task.Delay(1);
    void FineKeptHandler() { Action handler = async () => await Task.Delay(1); Changed += handler; Changed -= handler; }
    Task FineFunc() => RetryAsync(async () => await Task.Delay(1));
    Task FineRun() => Task.Run(async () => await Task.Delay(1));
    Timer FineGuardedTimer() => new Timer(async _ => { try { await Task.Delay(1); } catch { } }, null, 0, 10);
}
