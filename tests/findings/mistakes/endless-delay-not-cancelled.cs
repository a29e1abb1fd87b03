// deadlock failure/cancellation
using var stop = new CancellationTokenSource();
await Task.Delay(Timeout.Infinite, stop.Token); // <-
