async Task PauseAsync() => await Task.Delay(10);
PauseAsync().Wait();
