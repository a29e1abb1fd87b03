using var mutex = new Mutex(initiallyOwned: true);
void OnThread(Action action) { var thread = new Thread(() => action()); thread.Start(); thread.Join(); }
Console.WriteLine(mutex.WaitOne(0));
mutex.ReleaseMutex();
OnThread(() => Console.WriteLine(mutex.WaitOne(10)));
OnThread(() => { try { mutex.ReleaseMutex(); } catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); } });
mutex.ReleaseMutex();
OnThread(() => mutex.WaitOne());
try { mutex.WaitOne(); } catch (AbandonedMutexException e) { Console.WriteLine(e.Message); mutex.ReleaseMutex(); }
