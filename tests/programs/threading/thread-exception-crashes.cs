var thread = new Thread(() => throw new InvalidOperationException("on a thread"));
Console.WriteLine("starting");
try { thread.Start(); Thread.Sleep(5000); } catch (Exception) { Console.WriteLine("never caught here"); }
