// expect: {"host":"console","outcomes":["completed"],"prints":["42"],"race":false,"findings":[]}
var ready = new AutoResetEvent(false);
var copy = new TaskCompletionSource<int>();
int answer = 0;
ThreadPool.RegisterWaitForSingleObject(ready, (_, _) => copy.SetResult(answer), null, Timeout.Infinite, true);
answer = 42;
ready.Set();
Console.WriteLine(copy.Task.Result);
