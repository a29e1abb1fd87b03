// expect: {"host":"console","outcomes":["completed"],"prints":["msw","mws","smw","swm","wms","wsm"],"race":false}
// Finished before the await, w comes before m. Finished after it, w runs inside SetResult and comes before s.
// Only when it finishes between the await's look and its subscribing is w queued, and can come last.
var signal = new TaskCompletionSource();

async Task WaitAsync()
{
    await signal.Task;
    Console.Write("w");
}

Task setter = Task.Run(() => { signal.SetResult(); Console.Write("s"); });
Task waiter = WaitAsync();
Console.Write("m");
Task.WaitAll(setter, waiter);
