// expect: {"host":"console","outcomes":["completed","crashed"],"prints":["ended"],"race":false}
var source = new CancellationTokenSource();
Task canceling = Task.Run(() => source.Cancel());
source.Dispose();
canceling.Wait();
Console.WriteLine("ended");
