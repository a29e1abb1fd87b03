// expect: {"host":"console","outcomes":["completed"],"prints":["ready"],"race":false,"findings":[]}
// Nothing awaits the task, but its last act is what the program waits for.
var done = new TaskCompletionSource();
string state = "starting";
_ = Task.Run(() => { state = "ready"; done.SetResult(); });
await done.Task;
Console.WriteLine(state);
