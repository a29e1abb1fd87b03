static async Task<int> CheckedAsync(int n) { if (n < 0) throw new ArgumentException("async"); await Task.Yield(); return n; }
static Task<int> Eager(int n) { if (n < 0) throw new ArgumentException("eager"); return Task.FromResult(n); }
Task<int> task = CheckedAsync(-1);
Console.WriteLine($"{task.Status} {task.IsFaulted} {task.IsCompleted} {task.IsCompletedSuccessfully} {task.Exception!.Message}");
try { _ = Eager(-1); } catch (ArgumentException e) { Console.WriteLine("at the call: " + e.Message); }
for (int i = 0; i < 2; i++)
{
    try { await task; } catch (ArgumentException e) { Console.WriteLine(ReferenceEquals(e, task.Exception.InnerException)); }
}
Console.WriteLine(ReferenceEquals(task.Exception, task.Exception));
