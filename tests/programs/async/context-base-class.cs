var context = new SynchronizationContext();
Console.WriteLine(SynchronizationContext.Current is null);
context.Send(s => Console.WriteLine($"{s} pool={Thread.CurrentThread.IsThreadPoolThread}"), "send");
using var done = new ManualResetEventSlim();
context.Post(s => { Console.WriteLine($"{s} pool={Thread.CurrentThread.IsThreadPoolThread}"); done.Set(); }, "post");
done.Wait();
async Task InstallAsync() { SynchronizationContext.SetSynchronizationContext(context); await Task.CompletedTask; }
await InstallAsync();
Console.WriteLine("restored after an async method: " + (SynchronizationContext.Current is null));
SynchronizationContext.SetSynchronizationContext(context);
await Task.Delay(50);
Console.WriteLine("gone after await: " + (SynchronizationContext.Current is null));
