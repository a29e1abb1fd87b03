// expect: {"host":"console","outcomes":["deadlock"],"race":false}
// expect: {"host":"aspnetcore","outcomes":["deadlock"],"race":false}
// expect: {"host":"winforms","outcomes":["deadlock"],"race":false}
// expect: {"host":"unity","outcomes":["deadlock"],"race":false}
// A semaphore has no owner, so it does not know its holder again.
var gate = new SemaphoreSlim(1);

async Task SaveAsync(bool logs)
{
    await gate.WaitAsync();
    try { if (logs) await SaveAsync(false); }
    finally { gate.Release(); }
}

await SaveAsync(true);
