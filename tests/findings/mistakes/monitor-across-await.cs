// unhandled-exception composing/locks-and-await
var sync = new object();
Monitor.Enter(sync);
await Task.Delay(10);
Monitor.Exit(sync); // <-
