Func<int> count = () => 412;

var func = Task.Run(count);
Console.WriteLine(await func);
Console.WriteLine(await count);
