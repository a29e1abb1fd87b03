async Task WorkAsync(string name, Task gate)
{
    Console.WriteLine(name + " starts");
    await Task.CompletedTask;
    Console.WriteLine(name + " passed a finished task");
    await gate;
    Console.WriteLine(name + " passed the gate");
}
var source = new TaskCompletionSource();
Task first = WorkAsync("first", source.Task);
Console.WriteLine(first.Status);
Task second = WorkAsync("second", Task.Delay(0));
Console.WriteLine(second.Status);
source.SetResult();
Console.WriteLine(first.Status);
