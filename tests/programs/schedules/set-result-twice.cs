// expect: {"host":"console","outcomes":["completed","crashed"],"prints":["1","2"],"race":false}
var reply = new TaskCompletionSource<int>();

void Answer(int value)
{
    if (!reply.Task.IsCompleted) reply.SetResult(value);
}

await Task.WhenAll(Task.Run(() => Answer(1)), Task.Run(() => Answer(2)));
Console.WriteLine(reply.Task.Result);
