// on aspnet
// unhandled-exception failure/async-void
await Task.Delay(1);
Log(); // <-
async void Log() => await Task.Delay(100);
