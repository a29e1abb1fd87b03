// expect: {"host":"console","outcomes":["completed","deadlock"],"prints":["failed"],"race":false}
// expect: {"host":"aspnetcore","outcomes":["completed","deadlock"],"prints":["failed"],"race":false}
// expect: {"host":"wpf","outcomes":["completed","deadlock"],"prints":["failed"],"race":false}
// With no finally, the slot is lost if the failing call gets it first.
var gate = new SemaphoreSlim(1);

async Task UseAsync(bool fails)
{
    await gate.WaitAsync();
    if (fails) throw new InvalidOperationException();
    gate.Release();
}

try { await Task.WhenAll(Task.Run(() => UseAsync(true)), Task.Run(() => UseAsync(false))); }
catch (InvalidOperationException) { Console.WriteLine("failed"); }
