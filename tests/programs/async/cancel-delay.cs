using var cts = new CancellationTokenSource();
Task delay = Task.Delay(Timeout.Infinite, cts.Token);
cts.CancelAfter(30);
try { await delay; }
catch (OperationCanceledException e) { Console.WriteLine($"{e.GetType().Name}: {e.Message} {e.CancellationToken == cts.Token} {delay.Status}"); }
Console.WriteLine(Task.Delay(0, cts.Token).Status);
try { cts.Token.ThrowIfCancellationRequested(); }
catch (OperationCanceledException e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
Console.WriteLine($"{CancellationToken.None.CanBeCanceled} {cts.Token.CanBeCanceled} {default(CancellationToken) == CancellationToken.None}");
