namespace AwaitLab.Oracle;

/// <summary>
/// Runs a compiled program under a reference host again and again, and prints a line of JSON for each run. It stops early
/// after a run that leaves something behind, such as a deadlocked thread, and the caller then starts another process.
/// </summary>
static class Runner
{
    static readonly TimeSpan SettlingTime = TimeSpan.FromMilliseconds(100);

    static void Main(string[] args)
    {
        Job job = JsonSerializer.Deserialize<Job>(args[0], JsonSerializerOptions.Web);
        TextWriter results = Console.Out;
        var loader = new ProgramLoader(job);
        ExceptionHandling.SetUnhandledExceptionHandler(exception => Run.Current.Crash(exception));
        AppDomain.CurrentDomain.ProcessExit += (_, _) =>
        {
            if (Run.Current.End("completed", Environment.ExitCode)) results.WriteLine(Run.Current.Result);
        };

        // Avalonia allows a process one UI thread, so every run has the same first thread.
        var runs = new BlockingCollection<Action>();
        new Thread(() => { foreach (Action run in runs.GetConsumingEnumerable()) run(); }) { IsBackground = true }.Start();

        Stopwatch elapsed = null;
        do
        {
            var run = new Run(job, loader.Load());
            var hasReturned = new ManualResetEventSlim();
            runs.Add(() =>
            {
                try { run.Host.Prepare(); }
                catch (Exception exception) { Environment.FailFast($"The host did not start: {exception}"); }
                run.Begin();
                hasReturned.Set();
            });
            run.Began.Wait();
            elapsed ??= Stopwatch.StartNew();
            if (!run.Ended.Wait(job.TimeoutMs)) run.End("timeout", null);
            results.WriteLine(run.Result);
            if (elapsed.ElapsedMilliseconds >= job.RepeatForMs || !hasReturned.Wait(SettlingTime)) break;
            if (!SpinWait.SpinUntil(() => run.IsQuiet && run.Host.CanBeReplaced, SettlingTime)) break;
        } while (true);
        Environment.Exit(0);
    }
}

/// <param name="Folders">Where the assemblies are that the program needs.</param>
/// <param name="Loop">The class of the UI thread's message loop, if not the reference one.</param>
/// <param name="Check">The goal of the `[Fact]` to call in place of `Main`.</param>
public sealed record Job(
    string Assembly, string[] Folders, string Host, string Loop, string Check, Click[] Clicks, Requests Requests, int TimeoutMs, int RepeatForMs);

/// <param name="Button">A number or a name.</param>
public sealed record Click(JsonElement Button, int AtMs);

public sealed record Requests(int Count, int ApartMs);
