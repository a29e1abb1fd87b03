await Task.FromResult("from the cache").ConfigureAwait(false);
Say("After a finished task");

await Task.Delay(200).ConfigureAwait(false);
Say("After a real wait");

void Say(string when) => Console.WriteLine(
    $"{when}: {(Thread.CurrentThread.IsThreadPoolThread ? "pool thread" : "UI thread")}");
