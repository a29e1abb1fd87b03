// expect: {"host":"console","outcomes":["completed","deadlock"],"prints":["done"],"race":false}
// If the task has finished before the await, the method blocks before its caller can open the gate.
var gate = new ManualResetEventSlim();

async Task PassAsync()
{
    await Task.Run(() => { });
    gate.Wait();
}

await Task.Run(async () =>
{
    Task passing = PassAsync();
    gate.Set();
    await passing;
});
Console.WriteLine("done");
