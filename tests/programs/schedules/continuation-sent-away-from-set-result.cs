// expect: {"host":"console","outcomes":["completed"],"prints":["sw","ws"],"race":false}
// expect: {"host":"aspnetcore","outcomes":["completed"],"prints":["sw","ws"],"race":false}
// expect: {"host":"winforms","outcomes":["completed"],"prints":["sw"],"race":false,"findings":[]}
// expect: {"host":"aspnet","outcomes":["completed"],"prints":["sw"],"race":false,"findings":[]}
// expect: {"host":"unity","outcomes":["completed"],"prints":["sw"],"race":false,"findings":[]}
var signal = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);

async Task WaitAsync()
{
    await signal.Task;
    Console.Write("w");
}

Task waiter = WaitAsync();
signal.SetResult();
Console.Write("s");
await waiter;
