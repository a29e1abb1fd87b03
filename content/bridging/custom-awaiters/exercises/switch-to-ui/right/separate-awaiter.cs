using System.Runtime.CompilerServices;
using System.Windows.Threading;

public record Destination(Dispatcher Dispatcher, CancellationToken Token);

public static class DispatcherExtensions
{
    public static Destination SwitchTo(this Dispatcher dispatcher, CancellationToken token) => new(dispatcher, token);

    public static Awaiter GetAwaiter(this Destination destination) => new(destination);

    public sealed class Awaiter(Destination to) : ICriticalNotifyCompletion
    {
        public bool IsCompleted => Thread.CurrentThread == to.Dispatcher.Thread;
        public void OnCompleted(Action continuation) => UnsafeOnCompleted(continuation);
        public void UnsafeOnCompleted(Action continuation) =>
            to.Dispatcher.BeginInvoke(continuation);

        public void GetResult()
        {
            if (to.Token.IsCancellationRequested) throw new OperationCanceledException(to.Token);
        }
    }
}
