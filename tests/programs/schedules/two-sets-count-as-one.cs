// expect: {"host":"console","outcomes":["completed","deadlock"],"prints":["both"],"race":false}
// An AutoResetEvent that is set already does not remember a second Set.
var ready = new AutoResetEvent(false);
new Thread(() => { ready.Set(); ready.Set(); }).Start();
ready.WaitOne();
ready.WaitOne();
Console.WriteLine("both");
