using var seen = new SemaphoreSlim(0);
IProgress<string> pooled = new Progress<string>(text => { Console.WriteLine($"{text} pool={Thread.CurrentThread.IsThreadPoolThread}"); seen.Release(); });
pooled.Report("built in");
seen.Wait();
IProgress<string> direct = new Direct<string>(text => Console.WriteLine($"{text} pool={Thread.CurrentThread.IsThreadPoolThread}"));
direct.Report("own");

class Direct<T>(Action<T> handler) : IProgress<T> { public void Report(T value) => handler(value); }
