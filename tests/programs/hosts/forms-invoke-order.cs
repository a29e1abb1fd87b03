// run: {"host":"winforms","avalonia":false}
// On the UI thread, Invoke first runs what BeginInvoke has queued on the same control.
using System.Windows.Forms;

Form form = new(), other = new();
other.BeginInvoke(() => Console.WriteLine("queued on another control"));
form.BeginInvoke(() => Console.WriteLine("queued"));
form.Invoke(() => Console.WriteLine("invoked"));
SynchronizationContext.Current!.Post(_ => Console.WriteLine("posted"), null);
SynchronizationContext.Current.Send(_ => Console.WriteLine("sent"), null);

async void Fail() { await Task.Yield(); throw new FormatException("async void"); }
Application.ThreadException += (_, e) => Console.WriteLine($"ThreadException: {e.Exception.Message}");
Fail();
