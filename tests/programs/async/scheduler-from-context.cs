try { TaskScheduler.FromCurrentSynchronizationContext(); } catch (InvalidOperationException e) { Console.WriteLine(e.Message); }
var context = new Mailbox();
SynchronizationContext.SetSynchronizationContext(context);
TaskScheduler ui = TaskScheduler.FromCurrentSynchronizationContext();
Task shown = Task.Run(() => 21 * 2).ContinueWith(t => Console.WriteLine($"{t.Result} pool={Thread.CurrentThread.IsThreadPoolThread} {TaskScheduler.Current == ui}"), ui);
Action work = context.Posted.Task.Result;
Console.WriteLine(shown.Status);
work();
Console.WriteLine(shown.Status);

class Mailbox : SynchronizationContext
{
    public TaskCompletionSource<Action> Posted { get; } = new();
    public override void Post(SendOrPostCallback d, object? state) => Posted.SetResult(() => d(state));
}
