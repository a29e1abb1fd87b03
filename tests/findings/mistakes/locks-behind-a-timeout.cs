// ends completed
// deadlock composing/locks-and-await
object a = new(), b = new();
var first = Task.Run(() => { lock (a) { Thread.Sleep(10); lock (b) { } } }); // <-
var second = Task.Run(() => { lock (b) { Thread.Sleep(10); lock (a) { } } }); // <-
Console.WriteLine(Task.WaitAll([first, second], 1000));
