// expect: {"host":"winforms","outcomes":["completed"],"prints":["1","2"],"race":true}
// expect: {"host":"aspnet","outcomes":["completed"],"prints":["1","2"],"race":true}
// expect: {"host":"unity","outcomes":["completed"],"prints":["1","2"],"race":true}
int finished = 0;

async Task WorkAsync()
{
    await Task.Delay(100).ConfigureAwait(false);
    finished++;
}

await Task.WhenAll(WorkAsync(), WorkAsync());
Console.WriteLine(finished);
