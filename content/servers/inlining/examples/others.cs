var gate = new object();

var slots = new SemaphoreSlim(0);
Task waiter = WaitForSlotAsync();
lock (gate) slots.Release();
await waiter;

var first = new CancellationTokenSource();
first.Token.Register(() => Report("Cancel"));
lock (gate) first.Cancel();

var second = new CancellationTokenSource();
second.Token.Register(() => Report("CancelAsync"));
Task callbacks;
lock (gate) callbacks = second.CancelAsync();
await callbacks;

async Task WaitForSlotAsync()
{
    await slots.WaitAsync();
    Report("Release");
}

void Report(string call) =>
    Console.WriteLine($"{call}: {(Monitor.IsEntered(gate) ? "inside the lock" : "elsewhere")}");
