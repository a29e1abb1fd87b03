// run: {"host":"wpf"}
using System.Windows.Threading;

async Task<int> LoadAsync() { await Task.Delay(200); return 7; }

T WaitWithPumping<T>(Task<T> task)
{
    var frame = new DispatcherFrame();
    task.ContinueWith(_ => frame.Continue = false);
    Dispatcher.PushFrame(frame);
    return task.Result;
}

Dispatcher ui = Dispatcher.CurrentDispatcher;
ui.InvokeAsync(() => Console.WriteLine("another message gets in"));
Console.WriteLine(WaitWithPumping(LoadAsync()));

// An outer frame cannot end before an inner one has.
var outer = new DispatcherFrame();
ui.InvokeAsync(() => { outer.Continue = false; WaitWithPumping(LoadAsync()); Console.WriteLine("inner ends"); });
Dispatcher.PushFrame(outer);
Console.WriteLine("outer ends");

ui.BeginInvoke(new Action(() => throw new FormatException("from another message")));
try { Dispatcher.PushFrame(new DispatcherFrame()); } catch (FormatException e) { Console.WriteLine($"caught {e.Message}"); }
