new Thread(() => { Thread.Sleep(100); Console.WriteLine("exiting"); Environment.Exit(5); }).Start();
try { Thread.Sleep(5000); }
finally { Console.WriteLine("never printed"); }
