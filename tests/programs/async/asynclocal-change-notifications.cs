var name = new AsyncLocal<string>(change => Console.WriteLine($"{change.PreviousValue ?? "-"} -> {change.CurrentValue ?? "-"} switched={change.ThreadContextChanged}"));
var source = new TaskCompletionSource();
async Task WorkAsync() { name.Value = "inner"; await source.Task; }
name.Value = "outer";
Task work = WorkAsync();
source.SetResult();
Console.WriteLine(work.Status);
