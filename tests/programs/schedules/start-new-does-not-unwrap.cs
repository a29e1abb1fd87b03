// expect: {"host":"console","outcomes":["completed"],"prints":["innerouter","outer","outerinner"],"race":false}
await Task.Factory.StartNew(async () =>
{
    await Task.Yield();
    Console.Write("inner");
});
Console.Write("outer");
