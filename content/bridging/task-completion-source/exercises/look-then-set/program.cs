var scan = new TaskCompletionSource<string>(
    TaskCreationOptions.RunContinuationsAsynchronously);

var scanner = new Thread(() => Finish("4006381333931"));
var timeout = new Thread(() => Finish("nothing scanned"));
scanner.Start();
timeout.Start();
Console.WriteLine(await scan.Task);

void Finish(string answer)
{
    if (!scan.Task.IsCompleted)
        scan.SetResult(answer);
}
