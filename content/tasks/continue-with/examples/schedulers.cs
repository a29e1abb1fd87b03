TaskScheduler ui = TaskScheduler.FromCurrentSynchronizationContext();

// Started from the handler:
await Task.Delay(200).ContinueWith(_ => Say("ContinueWith"));

await Task.Delay(200).ContinueWith(antecedent =>
{
    Say("ContinueWith, given ui");
    // Started from a task on the UI scheduler:
    Task.Delay(500).ContinueWith(_ => Say("  ContinueWith"));
    Task.Factory.StartNew(() => Say("  StartNew"), TaskCreationOptions.LongRunning);
    Task.Run(() => { Thread.Sleep(250); Say("  Task.Run"); });
}, ui);
await Task.Delay(900);

void Say(string what) => Console.WriteLine(
    $"{what}: {(Thread.CurrentThread.IsThreadPoolThread ? "pool thread" : "UI thread")}");
