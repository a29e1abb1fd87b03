AppDomain.CurrentDomain.UnhandledException += (_, e) => Console.WriteLine($"last words: {((Exception)e.ExceptionObject).Message} {e.IsTerminating}");
async void Fail() { await Task.Yield(); throw new IOException("async void"); }
Fail();
await Task.Delay(5000);
