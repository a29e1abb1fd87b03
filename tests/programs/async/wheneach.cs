var sources = Enumerable.Range(0, 3).Select(_ => new TaskCompletionSource<string>()).ToArray();
sources[2].SetResult("c");
int next = 0;
await foreach (Task<string> task in Task.WhenEach(sources.Select(s => s.Task)))
{
    Console.WriteLine(task.IsCompletedSuccessfully ? task.Result : task.Status.ToString());
    if (next++ == 0) { sources[1].SetCanceled(); sources[0].SetResult("a"); }
}
