var reply = new TaskCompletionSource<int>();
using var limit = new CancellationTokenSource(1000);
using (limit.Token.Register(() => reply.TrySetCanceled()))
{
    _ = Task.Run(async () => { await Task.Delay(10); reply.TrySetResult(1); });
    Console.WriteLine(await reply.Task);
}
