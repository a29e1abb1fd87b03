SynchronizationContext.SetSynchronizationContext(new Watching());
async void Quiet() { Console.WriteLine("quiet body"); await Task.CompletedTask; }
async void Failing() { await Task.Yield(); throw new FormatException("from the handler"); }
Quiet();
Failing();
Console.WriteLine("end");

class Watching : SynchronizationContext
{
    public override void OperationStarted() => Console.WriteLine("started");
    public override void OperationCompleted() => Console.WriteLine("completed");
    public override void Post(SendOrPostCallback d, object? state)
    {
        Console.WriteLine("post");
        try { d(state); } catch (Exception e) { Console.WriteLine("context caught " + e.Message); }
    }
}
