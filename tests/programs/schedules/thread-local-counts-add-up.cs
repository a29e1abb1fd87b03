// expect: {"host":"console","outcomes":["completed"],"prints":["2"],"race":false,"findings":[]}
var counts = new ThreadLocal<int>(trackAllValues: true);
Task.WaitAll(Task.Run(() => counts.Value++), Task.Run(() => counts.Value++));
Console.WriteLine(counts.Values.Sum());
