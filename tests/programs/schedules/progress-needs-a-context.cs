// expect: {"host":"console","outcomes":["completed"],"prints":["12","21"],"race":false}
// expect: {"host":"aspnetcore","outcomes":["completed"],"prints":["12","21"],"race":false}
// expect: {"host":"wpf","outcomes":["completed"],"prints":["12"],"race":false,"findings":[]}
// expect: {"host":"winforms","outcomes":["completed"],"prints":["12"],"race":false,"findings":[]}
// expect: {"host":"aspnet","outcomes":["completed"],"prints":["12"],"race":false,"findings":[]}
// expect: {"host":"unity","outcomes":["completed"],"prints":["12"],"race":false,"findings":[]}
var shown = new SemaphoreSlim(0);
IProgress<int> progress = new Progress<int>(step => { Console.Write(step); shown.Release(); });
await Task.Run(() => { progress.Report(1); progress.Report(2); });
await shown.WaitAsync();
await shown.WaitAsync();
