// expect: {"host":"console","outcomes":["completed"],"prints":["3"],"race":false,"findings":[]}
// expect: {"host":"aspnetcore","outcomes":["completed"],"prints":["3"],"race":false,"findings":[]}
// expect: {"host":"wpf","outcomes":["completed"],"prints":["3"],"race":false,"findings":[]}
var gate = new SemaphoreSlim(1);
int balance = 0;

async Task DepositAsync()
{
    await gate.WaitAsync();
    try
    {
        int seen = balance;
        await Task.Delay(10);
        balance = seen + 1;
    }
    finally { gate.Release(); }
}

await Task.WhenAll(DepositAsync(), DepositAsync(), DepositAsync());
Console.WriteLine(balance);
