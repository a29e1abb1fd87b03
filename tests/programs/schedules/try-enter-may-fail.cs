// expect: {"host":"console","outcomes":["completed"],"prints":["False","True"],"race":false,"findings":[]}
object gate = new();
Task holder = Task.Run(() => { lock (gate) { } });
bool isTaken = Monitor.TryEnter(gate);
if (isTaken) Monitor.Exit(gate);
holder.Wait();
Console.WriteLine(isTaken);
