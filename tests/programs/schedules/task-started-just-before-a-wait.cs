// expect: {"host":"console","outcomes":["completed"],"prints":["1","3","4"],"race":true}
// expect: {"host":"wpf","outcomes":["completed"],"prints":["1","3","4"],"race":true}
// Main may find the first task finished as it begins to wait. The second, started just before, does not follow from that.
int count = 0, isClosed = 0;
Task first = Task.Run(() => { if (Interlocked.CompareExchange(ref isClosed, 1, 0) == 0) count = 3; });
Volatile.Write(ref isClosed, 1);
Task.WaitAll(first, Task.Run(() => { count++; }));
Console.WriteLine(count);
