// expect: {"host":"console","outcomes":["completed","deadlock"],"prints":["through"],"race":false}
var gate = new ManualResetEvent(false);
new Thread(() => { gate.Set(); gate.Reset(); }).Start();
gate.WaitOne();
Console.WriteLine("through");
