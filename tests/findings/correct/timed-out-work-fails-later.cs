try { await FailAsync().WaitAsync(TimeSpan.FromMilliseconds(10)); } catch (TimeoutException) { }
async Task FailAsync() { await Task.Delay(100); throw new IOException(); }
