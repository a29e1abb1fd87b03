using System.Reflection;

object job = new Job { Name = "index", Tries = 2 };
foreach (var property in job.GetType().GetProperties())
    Console.WriteLine($"{property.Name} {property.PropertyType.Name} {property.CanWrite} {property.GetValue(job)}");
job.GetType().GetProperty("Name").SetValue(job, "crawl");
Console.WriteLine(job.GetType().GetField("Tries").GetValue(job));
Console.WriteLine(typeof(Job).GetField("secret", BindingFlags.NonPublic | BindingFlags.Instance).GetValue(job));
Console.WriteLine(typeof(Job).GetProperty("Missing") == null);

MethodInfo method = typeof(Job).GetMethod("RunAsync");
var task = (Task)method.Invoke(job, new object[] { 3 });
await task;
Console.WriteLine($"{method.ReturnType.IsGenericType} {task.GetType().GetProperty("Result").GetValue(task)}");
try { typeof(Job).GetMethod("Fail").Invoke(null, null); }
catch (TargetInvocationException e) { Console.WriteLine(e.InnerException.Message); }
var pair = new { Id = 1, Tag = "x" };
Console.WriteLine(string.Join(",", pair.GetType().GetProperties().Select(p => $"{p.Name}={p.GetValue(pair)}")));

class Work { public virtual int Rank => 1; public int Id { get; } = 9; }

class Job : Work
{
    private int secret = 4;
    public int Tries;
    public string Name { get; set; }
    public override int Rank => secret;
    public async Task<string> RunAsync(int times) { await Task.Yield(); return $"{Name} x{times}"; }
    public static void Fail() => throw new InvalidOperationException("no");
}
