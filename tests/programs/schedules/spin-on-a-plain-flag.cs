// expect: {"host":"console","outcomes":["completed"],"prints":["stopped"],"race":true}
bool stops = false;
var worker = new Thread(() => { while (!stops) Thread.Yield(); });
worker.Start();
stops = true;
worker.Join();
Console.WriteLine("stopped");
