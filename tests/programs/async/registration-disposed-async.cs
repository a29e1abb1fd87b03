var source = new CancellationTokenSource();
var (began, mayEnd) = (new ManualResetEventSlim(), new ManualResetEventSlim());
var idle = source.Token.Register(() => Console.WriteLine("never"));
Console.WriteLine($"not running: {idle.DisposeAsync().IsCompleted}");

CancellationTokenRegistration running = default;
running = source.Token.Register(() =>
{
    Console.WriteLine($"from inside: {running.DisposeAsync().IsCompleted}");
    began.Set();
    mayEnd.Wait();
    Console.WriteLine("callback ends");
    throw new InvalidOperationException("from the callback");
});
var canceling = Task.Run(source.Cancel);
began.Wait();
ValueTask disposing = running.DisposeAsync();
Console.WriteLine($"running: {disposing.IsCompleted}");
mayEnd.Set();
await disposing;
Console.WriteLine("disposed");
try { await canceling; } catch (AggregateException e) { Console.WriteLine(e.Message); }
