// deadlock servers/inlining
var ready = new TaskCompletionSource();
var sent = new TaskCompletionSource(); // <-
var receiver = ReceiveAsync();
ready.SetResult(); // <-
sent.SetResult();
await receiver;
async Task ReceiveAsync()
{
    await ready.Task;
    sent.Task.Wait(); // <-
}
