Task never = new TaskCompletionSource().Task, quick = Task.Delay(10);
Console.WriteLine($"{Task.WaitAny(never, quick)} {Task.WaitAny(new[] { never }, 20)} {Task.WaitAll(new[] { never, quick }, 20)}");
Task faulted = Task.Run(() => throw new FormatException("f")), canceled = Task.FromCanceled(new CancellationToken(true));
Console.WriteLine(Task.WaitAny(faulted));
try { Task.WaitAll(faulted, quick, canceled); }
catch (AggregateException e) { Console.WriteLine(e.Message); }
using var cts = new CancellationTokenSource(20);
try { never.Wait(cts.Token); } catch (OperationCanceledException e) { Console.WriteLine(e.GetType().Name + " " + never.Status); }
Console.WriteLine(never.Wait(TimeSpan.Zero));
