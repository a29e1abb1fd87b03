var source = new CancellationTokenSource();
int canceller = Environment.CurrentManagedThreadId;

async Task WaitAsync(string name, Task task)
{
    try { await task; }
    catch (OperationCanceledException) { }
    Console.WriteLine($"{name} resumed inside Cancel: {Environment.CurrentManagedThreadId == canceller}");
}

Task delayed = WaitAsync("Delay", Task.Delay(10_000, source.Token));
source.Cancel();
delayed.Wait();

source = new CancellationTokenSource();
Task bounded = WaitAsync("WaitAsync", new TaskCompletionSource().Task.WaitAsync(source.Token));
source.Cancel();
bounded.Wait();
