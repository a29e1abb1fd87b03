async Task WorkAsync() => await Task.Yield();
async Task StepAsync(int index) => await Task.Yield();

new Thread(WorkAsync).Start();
Parallel.For(0, 3, StepAsync);
Task.Delay(1).ContinueWith(done => { }, TaskCreationOptions.None);
Console.WriteLine(string.Join(",", await Task.WhenAll(WorkAsync())));
throw new Exception("failed", "badly");
