var source = new CancellationTokenSource();
Task work = Task.Run(() => Console.WriteLine("worked"), source.Token);
source.Cancel();
try { await work; } catch (OperationCanceledException) { Console.WriteLine("cancelled"); }
