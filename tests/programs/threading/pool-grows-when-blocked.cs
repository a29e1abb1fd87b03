var release = new TaskCompletionSource();
int count = Environment.ProcessorCount + 1;
using var allBlocked = new CountdownEvent(count);
Task[] blockers = Enumerable.Range(0, count).Select(_ => Task.Run(() => { allBlocked.Signal(); release.Task.Wait(); })).ToArray();
allBlocked.Wait();
Console.WriteLine("more blocked workers than cores: " + (ThreadPool.ThreadCount >= count));
release.SetResult();
Task.WaitAll(blockers);
