IProgress<string> outside = new Progress<string>(Show);
await Task.Run(() => outside.Report("Made outside"));
await Task.Delay(300);

await Task.Run(() =>
{
    IProgress<string> inside = new Progress<string>(Show);
    inside.Report("Made inside");
});
await Task.Delay(300);

void Show(string what) => Console.WriteLine(
    $"{what}: {(Thread.CurrentThread.IsThreadPoolThread ? "pool thread" : "UI thread")}");
