static async Task<int> JobAsync(int ms) { await Task.Delay(ms); return ms == 200 ? throw new Exception("job 200") : ms; }
var pending = new[] { 380, 20, 200 }.Select(JobAsync).ToList();
while (pending.Count > 0)
{
    Task<int> finished = await Task.WhenAny(pending);
    pending.Remove(finished);
    Console.WriteLine(finished.IsFaulted ? finished.Exception!.InnerException!.Message : $"{await finished}, {pending.Count} left");
}
Console.WriteLine(await await Task.WhenAny(Task.FromResult("a"), Task.FromResult("b")));
try { await Task.WhenAny(pending); } catch (ArgumentException e) { Console.WriteLine(e.Message); }
