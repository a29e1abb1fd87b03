await FailAsync().ContinueWith(task => Console.WriteLine(task.Exception.InnerException.Message));
async Task FailAsync() { await Task.Delay(10); throw new IOException("Disk full."); }
