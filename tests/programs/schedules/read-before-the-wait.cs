// expect: {"host":"console","outcomes":["completed"],"prints":["0","1"],"race":true}
// Nothing here synchronizes between starting the task and waiting for it.
int flag = 0;
Task setting = Task.Run(() => { flag = 1; });
int seen = flag;
setting.Wait();
Console.WriteLine(seen);
