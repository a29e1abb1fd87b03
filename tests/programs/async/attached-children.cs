using var release = new ManualResetEventSlim();
Task parent = Task.Factory.StartNew(() =>
{
    Task.Factory.StartNew(() => { release.Wait(); throw new FormatException("child"); }, TaskCreationOptions.AttachedToParent);
});
while (parent.Status != TaskStatus.WaitingForChildrenToComplete) Thread.Sleep(5);
Task denying = Task.Run(() => { Task.Factory.StartNew(() => release.Wait(), TaskCreationOptions.AttachedToParent); });
await denying;
Console.WriteLine($"{parent.Status} {denying.Status}");
release.Set();
try { await parent; } catch (Exception e) { Console.WriteLine(e.GetType().Name + ": " + e.Message); }
Console.WriteLine(parent.Exception!.Message);
