// expect: {"host":"console","outcomes":["completed"],"prints":["interrupted"],"race":false,"findings":[]}
var sleeper = new Thread(() =>
{
    try { Thread.Sleep(Timeout.Infinite); }
    catch (ThreadInterruptedException) { Console.WriteLine("interrupted"); }
});
sleeper.Start();
sleeper.Interrupt();
sleeper.Join();
