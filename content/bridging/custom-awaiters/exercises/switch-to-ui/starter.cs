using System.Runtime.CompilerServices;
using System.Windows.Threading;

public static class DispatcherExtensions
{
    public static async Task SwitchTo(this Dispatcher dispatcher, CancellationToken token)
    {
        token.ThrowIfCancellationRequested();
        if (dispatcher.CheckAccess()) return;

        // Finish the task on the UI thread, so that the caller resumes there.
        var arrived = new TaskCompletionSource();
        _ = dispatcher.InvokeAsync(() => arrived.SetResult());
        await arrived.Task;
    }
}
