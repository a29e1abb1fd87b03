var slow = new TaskCompletionSource<int>();
Task<int>[] tasks = [slow.Task, Task.Run(() => 2)];
Console.WriteLine(await Task.Factory.ContinueWhenAny(tasks, first => "first " + first.Result));
Task<int> sum = Task.Factory.ContinueWhenAll(tasks, all => all.Sum(t => t.Result));
Console.WriteLine(sum.Status);
slow.SetResult(40);
Console.WriteLine(await sum);
var factory = new TaskFactory(new CancellationToken(true));
Console.WriteLine(factory.StartNew(() => Console.WriteLine("never")).Status);
