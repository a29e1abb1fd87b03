// pool-starvation servers/starvation
var sleepers = Enumerable.Range(0, 4).Select(_ => Task.Run(() => Thread.Sleep(3000))).ToArray(); // <-
await Task.Delay(10);
await Task.WhenAll(sleepers);
