// expect: {"host":"console","outcomes":["completed"],"prints":["1","2"],"race":true}
int count = 0;
var fired = new ManualResetEventSlim();
using var timer = new Timer(_ => { count++; fired.Set(); }, null, 100, Timeout.Infinite);
Thread.Sleep(100);
count++;
fired.Wait();
Console.WriteLine(count);
