// run: {"host":"wpf"}
using System.Windows.Threading;

Dispatcher ui = Dispatcher.CurrentDispatcher;
void Queue(DispatcherPriority priority) => ui.InvokeAsync(() => Console.WriteLine($"  {priority}"), priority);

foreach (var priority in new[] { DispatcherPriority.ContextIdle, DispatcherPriority.Background, DispatcherPriority.Input, DispatcherPriority.Render, DispatcherPriority.Normal, DispatcherPriority.Send })
    Queue(priority);
await Task.Yield();
Console.WriteLine("after Task.Yield");
await Dispatcher.Yield();
Console.WriteLine("after Dispatcher.Yield");

// This message has Background priority, and so has its context.
Queue(DispatcherPriority.Input);
await Task.Yield();
Console.WriteLine("after another Task.Yield");

await Dispatcher.Yield(DispatcherPriority.ApplicationIdle);
Queue(DispatcherPriority.Normal);
ui.Invoke(() => Console.WriteLine("Invoke overtakes"));
ui.Invoke(() => Console.WriteLine("Invoke at Background waits its turn"), DispatcherPriority.Background);
Console.WriteLine(ui.InvokeAsync(() => "Result takes messages", DispatcherPriority.Background).Result);
