try { await SlowAsync().WaitAsync(TimeSpan.FromMilliseconds(10), new OwnClock()); } catch (TimeoutException) { }
async Task SlowAsync() => await Task.Delay(1000);
class OwnClock : TimeProvider { }
