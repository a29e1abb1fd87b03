// run: {"host":"aspnet"}
// run: {"host":"wpf"}
// run: {"host":"winforms"}
// run: {"host":"unity"}
// Wait runs a task itself only if that was queued to the context that it is in, or to its own queue in the pool.
int self = Environment.CurrentManagedThreadId;
TaskScheduler context = TaskScheduler.FromCurrentSynchronizationContext();
Console.WriteLine(Task.Factory.StartNew(() => Environment.CurrentManagedThreadId, default, default, context).Result == self);
Console.WriteLine(Task.Factory.StartNew(() => Environment.CurrentManagedThreadId, TaskCreationOptions.PreferFairness).Result == self);
if (!Thread.CurrentThread.IsThreadPoolThread) Console.WriteLine(Task.Run(() => Environment.CurrentManagedThreadId).Result == self);
Console.WriteLine(Task.Delay(1).ContinueWith(_ => 1, context).Wait(200));
