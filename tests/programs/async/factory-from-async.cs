static IAsyncResult BeginSquare(int n, AsyncCallback? callback, object? state)
{
    var source = new TaskCompletionSource<int>(state);
    Task.Delay(10).ContinueWith(_ =>
    {
        if (n < 0) source.SetException(new ArgumentException("negative")); else source.SetResult(n * n);
        callback?.Invoke(source.Task);
    });
    return source.Task;
}
static int EndSquare(IAsyncResult result) => ((Task<int>)result).GetAwaiter().GetResult();
Console.WriteLine(await Task<int>.Factory.FromAsync(BeginSquare, EndSquare, 7, null));
try { await Task.Factory.FromAsync<int, int>(BeginSquare, EndSquare, -1, null); } catch (ArgumentException e) { Console.WriteLine(e.Message); }
IAsyncResult pending = BeginSquare(3, null, "tag");
pending.AsyncWaitHandle.WaitOne();
Console.WriteLine($"{pending.IsCompleted} {pending.AsyncState} {EndSquare(pending)}");
