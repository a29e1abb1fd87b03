await Task.WhenAll(1, 2);
await Task.Delay("1");
Console.WriteLine(12.ToString("x", 0));
Console.WriteLine(args.GetType(1));
Console.WriteLine(new());
await Task.Delay(1, []);
WaitHandle.WaitAll([1, 2]);
