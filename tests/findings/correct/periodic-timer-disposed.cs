var timer = new PeriodicTimer(TimeSpan.FromMilliseconds(100));
_ = TickAsync();
await Task.Delay(250);
timer.Dispose();
async Task TickAsync() { while (await timer.WaitForNextTickAsync()) Console.WriteLine("tick"); }
