using var cts = new CancellationTokenSource();
cts.Token.Register(() => Console.WriteLine("first registered"));
cts.Token.Register(() => throw new InvalidOperationException("callback fails"));
using (cts.Token.Register(() => Console.WriteLine("disposed, never runs"))) { }
CancellationTokenRegistration removed = cts.Token.Register(() => Console.WriteLine("unregistered"));
cts.Token.Register(state => Console.WriteLine($"{state} {cts.IsCancellationRequested}"), "last registered");
Console.WriteLine($"{removed.Unregister()} {removed.Unregister()}");
try { cts.Cancel(); } catch (AggregateException e) { Console.WriteLine(e.Message); }
cts.Cancel();
cts.Token.Register(() => Console.WriteLine("late, runs at once"));
Console.WriteLine("end");
