var semaphore = new SemaphoreSlim(0);
using var cts = new CancellationTokenSource();
Task first = semaphore.WaitAsync(), canceled = semaphore.WaitAsync(cts.Token), third = semaphore.WaitAsync();
cts.Cancel();
try { await canceled; } catch (OperationCanceledException e) { Console.WriteLine(e.GetType().Name + " " + canceled.Status); }
semaphore.Release();
Console.WriteLine($"{first.IsCompleted} {third.IsCompleted} {semaphore.CurrentCount}");
semaphore.Release(2);
Console.WriteLine($"{third.IsCompleted} {semaphore.CurrentCount}");
