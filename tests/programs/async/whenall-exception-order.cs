var a = new TaskCompletionSource<int>(); var b = new TaskCompletionSource<int>();
Task typed = Task.WhenAll(a.Task, b.Task), untyped = Task.WhenAll((Task)a.Task, b.Task);
b.SetException(new Exception("b fails first"));
Console.WriteLine(typed.Status);
a.SetException(new Exception("a fails second"));
foreach (Task all in new[] { typed, untyped })
{
    try { await all; } catch (Exception e) { Console.WriteLine($"{e.Message} | {all.Exception!.Message}"); }
}
