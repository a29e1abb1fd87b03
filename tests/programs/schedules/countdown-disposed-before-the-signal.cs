// expect: {"host":"console","outcomes":["completed","crashed"],"prints":["ended"],"race":false}
var jobs = new CountdownEvent(1);
Task signalling = Task.Run(() => jobs.Signal());
jobs.Dispose();
signalling.Wait();
Console.WriteLine("ended");
