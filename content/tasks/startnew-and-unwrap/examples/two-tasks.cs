Task<Task> outer = Task.Factory.StartNew(async () =>
{
    await Task.Delay(400);
    throw new IOException("The connection was lost");
});

Task inner = await outer;
Console.WriteLine($"At first: outer {outer.Status}, inner {inner.Status}");

await Task.Delay(800);
Console.WriteLine($"Later:    outer {outer.Status}, inner {inner.Status}");
Console.WriteLine(inner.Exception.InnerException.Message);
