// run: {"host":"wpf"}
using System.Windows.Threading;

Dispatcher ui = Dispatcher.CurrentDispatcher;
Console.WriteLine($"The host's is one: {SynchronizationContext.Current is DispatcherSynchronizationContext}");

var normal = new DispatcherSynchronizationContext();
var background = new DispatcherSynchronizationContext(ui, DispatcherPriority.Background);
Console.WriteLine($"Making one installs it: {SynchronizationContext.Current == normal || SynchronizationContext.Current == background}");
Console.WriteLine($"A copy is the same object: {background.CreateCopy() == background}");

background.Post(Console.WriteLine, "Post at Background");
background.CreateCopy().Post(Console.WriteLine, "Post through its copy");
normal.Post(Console.WriteLine, "Post at Normal");
background.Send(Console.WriteLine, "Send on the UI thread runs at once");
await Dispatcher.Yield(DispatcherPriority.ContextIdle);

await Task.Run(async () =>
{
    var made = new DispatcherSynchronizationContext(ui);
    made.Send(_ => Console.WriteLine($"Sent from the pool: {ui.CheckAccess()}, {SynchronizationContext.Current == made}"), null);

    SynchronizationContext.SetSynchronizationContext(made);
    Console.WriteLine($"Installed on the pool: {ui.CheckAccess()}");
    await Task.Yield();
    Console.WriteLine($"After an await: {ui.CheckAccess()}");
});

try { _ = new DispatcherSynchronizationContext(null); }
catch (ArgumentNullException error) { Console.WriteLine(error.Message); }
