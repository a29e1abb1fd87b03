// expect: {"host":"wpf","outcomes":["completed"],"prints":["42"],"findings":[]}
// expect: {"host":"winforms","outcomes":["completed"],"prints":["42"],"findings":[]}
// expect: {"host":"aspnet","outcomes":["completed"],"prints":["42"],"findings":[]}
// expect: {"host":"unity","outcomes":["completed"],"prints":["42"],"findings":[]}
// The method starts on the pool, so its await has no context to capture.
Console.WriteLine(Task.Run(LoadAsync).Result);

static async Task<int> LoadAsync()
{
    await Task.Delay(100);
    return 42;
}
