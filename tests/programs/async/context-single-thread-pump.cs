using System.Collections.Concurrent;
var pump = new Pump();
SynchronizationContext.SetSynchronizationContext(pump);
int main = Environment.CurrentManagedThreadId;
void Where(string label) => Console.WriteLine($"{label}: main={Environment.CurrentManagedThreadId == main} context={SynchronizationContext.Current?.GetType().Name}");
async Task LibraryAsync() { await Task.Delay(50).ConfigureAwait(false); Where("library"); await Task.Delay(50); Where("library again"); }
async Task AppAsync() { await Task.Delay(50); Where("app"); await Task.Run(() => Where("run")); await LibraryAsync(); Where("app again"); }
AppAsync().ContinueWith(_ => pump.Queue.CompleteAdding(), TaskScheduler.Default);
foreach (var (callback, state) in pump.Queue.GetConsumingEnumerable()) callback(state);

class Pump : SynchronizationContext
{
    public readonly BlockingCollection<(SendOrPostCallback, object?)> Queue = new();
    public override void Post(SendOrPostCallback d, object? state) => Queue.Add((d, state));
}
