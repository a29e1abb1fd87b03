// expect: {"host":"wpf","outcomes":["completed"],"prints":["1"],"race":false}
// expect: {"host":"winforms","outcomes":["completed"],"prints":["1"],"race":false}
// expect: {"host":"aspnet","outcomes":["completed"],"prints":["1"],"race":false}
// expect: {"host":"unity","outcomes":["completed"],"prints":["1"],"race":false}
// expect: {"host":"console","outcomes":["completed"],"prints":["1"],"race":true}
// One thread is enough to lose an update. Without a context, the two writes also race.
int balance = 0;

async Task DepositAsync()
{
    int seen = balance;
    await Task.Delay(200);
    balance = seen + 1;
}

await Task.WhenAll(DepositAsync(), DepositAsync());
Console.WriteLine(balance);
