using System.Runtime.CompilerServices;

await ResizeAsync();
Say("Back in the handler");

async Task ResizeAsync()
{
    Say("Reading the size from a control");
    await new ToThePool();
    Say("Resizing");
    Thread.Sleep(300); // stands in for the work
}

void Say(string what) =>
    Console.WriteLine($"{what}: {(Thread.CurrentThread.IsThreadPoolThread ? "pool" : "UI")} thread");

readonly struct ToThePool : INotifyCompletion
{
    public ToThePool GetAwaiter() => this;
    public bool IsCompleted => false;
    public void OnCompleted(Action continuation) =>
        ThreadPool.QueueUserWorkItem(_ => continuation());
    public void GetResult() { }
}
