static async Task StopAsync() { await Task.Yield(); throw new Stopped(); }
Task task = StopAsync();
try { await task; } catch (Exception e) { Console.WriteLine($"{task.Status} {e.GetType().Name} {e.Message}"); }
try { task.Wait(); } catch (AggregateException e) { Console.WriteLine(e.InnerException!.GetType().Name + " " + e.Message); }
Console.WriteLine(task.Exception is null);

class Stopped() : OperationCanceledException("stopped by the user");
