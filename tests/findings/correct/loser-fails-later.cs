var slow = FailAsync();
await Task.WhenAny(slow, Task.Delay(10));
_ = slow.ContinueWith(task => _ = task.Exception, TaskContinuationOptions.OnlyOnFaulted);
async Task FailAsync() { await Task.Delay(100); throw new IOException(); }
