Task<int> work = Task.Run(() => 6 * 7);
Console.WriteLine(work.Result);
await Task.Run(() => Console.WriteLine("on the pool"));
Console.WriteLine("done");
