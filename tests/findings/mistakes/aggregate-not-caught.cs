// unhandled-exception failure/many-exceptions
try { SaveAsync().Wait(); } catch (IOException) { } // <-
async Task SaveAsync() { await Task.Delay(1); throw new IOException("Disk full."); }
