using var done = new CountdownEvent(3);
var local = new AsyncLocal<string> { Value = "flowed" };
string[] seen = new string[3];
ThreadPool.QueueUserWorkItem(state => { seen[0] = $"{state} {local.Value} {Thread.CurrentThread.IsThreadPoolThread}"; done.Signal(); }, "state");
ThreadPool.UnsafeQueueUserWorkItem(_ => { seen[1] = local.Value ?? "not flowed"; done.Signal(); }, null);
ThreadPool.QueueUserWorkItem(n => { seen[2] = (n + 1).ToString(); done.Signal(); }, 41, preferLocal: false);
done.Wait();
Console.WriteLine(string.Join(" | ", seen));
