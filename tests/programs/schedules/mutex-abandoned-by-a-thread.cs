// expect: {"host":"console","outcomes":["completed"],"prints":["abandoned","clean"],"race":false}
var mutex = new Mutex();
var careless = new Thread(() => mutex.WaitOne());
careless.Start();
try { mutex.WaitOne(); Console.WriteLine("clean"); }
catch (AbandonedMutexException) { Console.WriteLine("abandoned"); }
mutex.ReleaseMutex();
careless.Join();
