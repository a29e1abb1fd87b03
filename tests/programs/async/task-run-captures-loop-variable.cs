var go = new TaskCompletionSource();
var shared = new List<Task<int>>(); var copied = new List<Task<int>>();
for (int i = 0; i < 3; i++)
{
    int copy = i;
    shared.Add(Task.Run(async () => { await go.Task; return i; }));
    copied.Add(Task.Run(async () => { await go.Task; return copy; }));
}
go.SetResult();
Console.WriteLine(string.Join("", await Task.WhenAll(shared)) + " " + string.Join("", await Task.WhenAll(copied)));
