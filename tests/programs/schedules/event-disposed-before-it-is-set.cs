// expect: {"host":"console","outcomes":["completed","crashed"],"prints":["ended"],"race":false}
var done = new ManualResetEvent(false);
Task setting = Task.Run(() => done.Set());
done.Dispose();
setting.Wait();
Console.WriteLine("ended");
