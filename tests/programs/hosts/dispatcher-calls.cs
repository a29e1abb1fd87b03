// run: {"host":"wpf"}
using System.Windows;
using System.Windows.Controls;
using System.Windows.Threading;

var list = new ListBox();
Application.Current.DispatcherUnhandledException += (_, e) => { Console.WriteLine($"unhandled: {e.Exception.Message}"); e.Handled = e.Exception is FormatException; };
await Task.Run(async () =>
{
    Dispatcher ui = list.Dispatcher;
    try { list.Items.Add("x"); } catch (InvalidOperationException e) { Console.WriteLine(e.Message); }
    try { new Button(); } catch (InvalidOperationException e) { Console.WriteLine(e.Message); }
    Console.WriteLine($"{ui.Thread == Thread.CurrentThread} {ui.Invoke(() => ui.Thread == Thread.CurrentThread)}");
    Console.WriteLine(ui.Invoke(() => list.Items.Add("a")));
    await ui.BeginInvoke(new Action<int>(n => list.Items.Add(n)), 2);
    Console.WriteLine(ui.Invoke(DispatcherPriority.Normal, new Func<object, object>(n => list.Items[(int)n]), 1));
    try { ui.Invoke(new Action(() => throw new FormatException("Invoke"))); } catch (FormatException) { Console.WriteLine("Invoke throws to its caller"); }
    try { await ui.InvokeAsync(() => throw new FormatException("InvokeAsync")); } catch (FormatException) { Console.WriteLine("InvokeAsync keeps it in the task"); }
    await ui.BeginInvoke(new Action(() => throw new FormatException("BeginInvoke")));
    ui.Invoke(DispatcherPriority.Normal, new Action(() => throw new FormatException("the old Invoke")));
    Task inner = await ui.InvokeAsync(async () => { await Task.Delay(300); list.Items.Clear(); });
    Console.WriteLine($"an async lambda is still running: {!inner.IsCompleted}");
    await inner;
});
async void Fail(Exception exception) { await Task.Yield(); throw exception; }
Fail(new FormatException("async void"));
Fail(new TimeoutException("not handled"));
