try { await Task.WhenAll(FailAsync(), FailAsync()); } catch (IOException) { }
async Task FailAsync() { await Task.Delay(10); throw new IOException(); }
