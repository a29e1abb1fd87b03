// ends deadlock
// deadlock composing/locks-and-await
object a = new(), b = new();
using var heartbeat = new Timer(_ => { }, null, 0, 3_600_000);
var other = Task.Run(() => { lock (b) { Thread.Sleep(10); lock (a) { } } }); // <-
lock (a) { Thread.Sleep(10); lock (b) { } } // <-
