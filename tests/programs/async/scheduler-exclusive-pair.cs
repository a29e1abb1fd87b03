var pair = new ConcurrentExclusiveSchedulerPair();
var exclusive = new TaskFactory(pair.ExclusiveScheduler);
int total = 0;
await Task.WhenAll(Enumerable.Range(1, 5).Select(n => exclusive.StartNew(() => { int seen = total; Thread.Sleep(5); total = seen + n; Console.Write(n); })));
Console.WriteLine(" " + total);
pair.Complete();
await pair.Completion;
Console.WriteLine(pair.Completion.Status);
