using var release = new ManualResetEventSlim();
var thread = new Thread(state => { release.Wait(); Console.WriteLine($"{Thread.CurrentThread.Name} got {state}"); }) { Name = "worker" };
Console.WriteLine($"{thread.ThreadState} {thread.IsAlive} {thread.IsBackground} {thread.Priority}");
try { thread.Join(); } catch (ThreadStateException e) { Console.WriteLine(e.Message); }
thread.Start(42);
Console.WriteLine($"{thread.IsAlive} {thread.Join(100)}");
release.Set();
thread.Join();
Console.WriteLine($"{thread.ThreadState} {thread.IsAlive} {thread.ManagedThreadId != Environment.CurrentManagedThreadId}");
try { thread.Start(); } catch (ThreadStateException e) { Console.WriteLine(e.Message); }
