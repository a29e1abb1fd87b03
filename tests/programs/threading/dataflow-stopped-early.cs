using System.Threading.Tasks.Dataflow;

var began = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
var mayEnd = new TaskCompletionSource();
var printer = new ActionBlock<int>(async item => { began.TrySetResult(); await mayEnd.Task; Console.WriteLine(item); });
printer.Post(1);
printer.Post(2);
printer.Complete();
await began.Task;
((IDataflowBlock)printer).Fault(new Exception("too late"));
mayEnd.SetResult();
Try("fault after Complete", printer.Completion.Wait);

var canceled = new CancellationToken(true);
var buffer = new BufferBlock<int>();
buffer.Post(3);
await buffer.OutputAvailableAsync();
Console.WriteLine($"{buffer.ReceiveAsync(canceled).Status} {buffer.OutputAvailableAsync(canceled).Status}");
Try("receive", () => buffer.Receive(canceled));
Console.WriteLine(await buffer.ReceiveAsync(TimeSpan.Zero));

static void Try(string name, Action act)
{
    try { act(); Console.WriteLine($"{name}: ok"); }
    catch (Exception e) { Console.WriteLine($"{name}: {e.GetType().Name}: {e.Message}"); }
}
