// expect: {"host":"console","outcomes":["deadlock"]}
// expect: {"host":"winforms","outcomes":["deadlock"]}
// The code after the await runs inside SetResult, and waits for what only its caller can do next.
var first = new TaskCompletionSource();
var second = new TaskCompletionSource();

async Task ListenAsync()
{
    await first.Task;
    second.Task.Wait();
}

Task listener = ListenAsync();
first.SetResult();
second.SetResult();
await listener;
