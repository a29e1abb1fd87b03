Task request = Task.Delay(200);

Console.WriteLine($"Elided returns the same task: {Elided() == request}");
Console.WriteLine($"Awaited returns the same task: {Awaited() == request}");
await Task.Delay(400);

Task Elided() => request;
async Task Awaited() => await request;
