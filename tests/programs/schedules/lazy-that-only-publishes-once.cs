// expect: {"host":"console","outcomes":["completed"],"prints":["1","2"],"race":false}
int made = 0;
var value = new Lazy<int>(() => Interlocked.Increment(ref made), LazyThreadSafetyMode.PublicationOnly);
Task.WaitAll(Task.Run(() => value.Value), Task.Run(() => value.Value));
Console.WriteLine(made);
