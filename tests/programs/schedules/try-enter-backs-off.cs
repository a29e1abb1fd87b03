// expect: {"host":"console","outcomes":["completed"],"prints":["moved"],"race":false,"findings":[]}
// The locks are taken in opposite orders, but one side never waits for its second.
object savings = new(), checking = new();
Task careful = Task.Run(() => { lock (checking) if (Monitor.TryEnter(savings)) Monitor.Exit(savings); });
lock (savings) lock (checking) { }
careful.Wait();
Console.WriteLine("moved");
