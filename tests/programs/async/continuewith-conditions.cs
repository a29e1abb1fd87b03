Task[] antecedents = [Task.CompletedTask, Task.FromException(new Exception()), Task.FromCanceled(new CancellationToken(true))];
TaskContinuationOptions[] options =
[
    TaskContinuationOptions.OnlyOnRanToCompletion, TaskContinuationOptions.OnlyOnFaulted, TaskContinuationOptions.OnlyOnCanceled,
    TaskContinuationOptions.NotOnFaulted, TaskContinuationOptions.None,
];
foreach (var option in options)
{
    Task[] next = antecedents.Select(task => task.ContinueWith(_ => { }, option)).ToArray();
    try { await Task.WhenAll(next); } catch (TaskCanceledException) { Console.Write("(canceled) "); }
    Console.WriteLine($"{option}: {string.Join(" ", next.Select(t => t.Status))}");
}
