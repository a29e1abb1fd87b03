TaskScheduler.UnobservedTaskException += (sender, e) =>
{
    Console.WriteLine($"{e.Exception.Message} {e.Observed} {((Task)sender).Status}");
    e.SetObserved();
};

Jobs.Forget("dropped");
await Task.Delay(200);
Collect("first");
Collect("second");

Jobs.Keep();
await Task.Delay(200);
Collect("while it is kept");
Jobs.Kept = null;
Collect("after it is let go");

static void Collect(string when)
{
    GC.Collect();
    GC.WaitForPendingFinalizers();
    Console.WriteLine($"collected {when}");
}

static class Jobs
{
    public static Task Kept;
    public static void Forget(string text) => _ = FailAsync(text);
    public static void Keep() => Kept = Task.Run(new Action(() => throw new FormatException("kept")));

    static async Task FailAsync(string text)
    {
        await Task.Delay(10);
        throw new InvalidOperationException(text);
    }
}
