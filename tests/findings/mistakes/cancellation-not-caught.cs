// unhandled-exception failure/cancellation
using var limit = new CancellationTokenSource(10);
await Task.Delay(100, limit.Token); // <-
