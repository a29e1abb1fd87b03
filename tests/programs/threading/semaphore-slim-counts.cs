var semaphore = new SemaphoreSlim(1, 2);
Console.WriteLine($"{semaphore.Wait(0)} {semaphore.Wait(10)} {await semaphore.WaitAsync(10)} {semaphore.Release(2)} {semaphore.CurrentCount}");
try { semaphore.Release(); } catch (SemaphoreFullException e) { Console.WriteLine(e.Message); }
Console.WriteLine(semaphore.WaitAsync().IsCompleted);
try { await semaphore.WaitAsync(new CancellationToken(true)); } catch (OperationCanceledException e) { Console.WriteLine($"{e.GetType().Name} {semaphore.CurrentCount}"); }
try { _ = new SemaphoreSlim(3, 2); } catch (ArgumentOutOfRangeException e) { Console.WriteLine(e.ParamName); }
semaphore.Dispose();
try { semaphore.Wait(); } catch (ObjectDisposedException e) { Console.WriteLine(e.Message); }
