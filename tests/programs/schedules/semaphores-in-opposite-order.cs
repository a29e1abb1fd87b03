// expect: {"host":"console","outcomes":["completed","deadlock"],"prints":["moved"],"race":false}
SemaphoreSlim savings = new(1), checking = new(1);

async Task MoveAsync(SemaphoreSlim from, SemaphoreSlim to)
{
    await from.WaitAsync();
    await to.WaitAsync();
    to.Release();
    from.Release();
}

await Task.WhenAll(Task.Run(() => MoveAsync(savings, checking)), Task.Run(() => MoveAsync(checking, savings)));
Console.WriteLine("moved");
