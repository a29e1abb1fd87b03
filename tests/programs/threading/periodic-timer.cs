var timer = new PeriodicTimer(TimeSpan.FromMilliseconds(20));
int ticks = 0;
while (await timer.WaitForNextTickAsync()) { Console.WriteLine("tick " + ++ticks); if (ticks == 3) timer.Dispose(); if (ticks > 3) break; }
using var slow = new PeriodicTimer(TimeSpan.FromSeconds(30));
using var cts = new CancellationTokenSource();
ValueTask<bool> pending = slow.WaitForNextTickAsync(cts.Token);
try { await slow.WaitForNextTickAsync(); } catch (InvalidOperationException e) { Console.WriteLine(e.GetType().Name); }
cts.Cancel();
try { await pending; } catch (OperationCanceledException e) { Console.WriteLine(e.GetType().Name); }
