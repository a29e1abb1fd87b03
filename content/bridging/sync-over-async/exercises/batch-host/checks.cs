using AwaitLab;
using Xunit;

public class MacroHostChecks
{
    [Fact(DisplayName = "Run returns when the macro and its handlers have ended")]
    public void Waits()
    {
        Thread home = Thread.CurrentThread;
        int ended = 0, away = 0, endedAt = 0;
        async void Handler(bool raisesAnother)
        {
            await Task.Delay(200);
            if (Thread.CurrentThread != home) Interlocked.Increment(ref away);
            if (raisesAnother) Handler(false);
            else await Task.Delay(200).ConfigureAwait(false);
            Interlocked.Exchange(ref endedAt, Lab.ElapsedMs);
            Interlocked.Increment(ref ended);
        }
        MacroHost.Run(async () =>
        {
            await Task.Delay(150);
            if (Thread.CurrentThread != home) Interlocked.Increment(ref away);
            Handler(true);
        });
        Assert.True(Volatile.Read(ref ended) == 2, $"The macro raised a handler, which raised another. Run returned when {ended} of the two had ended.");
        Assert.True(Volatile.Read(ref away) == 0, "The macro or a handler resumed on another thread, where it may not touch the drawing.");
        int lateMs = Lab.ElapsedMs - Volatile.Read(ref endedAt);
        Assert.True(lateMs < 250, $"Run returned {lateMs} ms after the last handler had ended.");
    }

    [Fact(DisplayName = "Exceptions come out of Run, and the caller's context is put back")]
    public void Throws()
    {
        var callers = new SynchronizationContext();
        SynchronizationContext.SetSynchronizationContext(callers);
        static async Task FailAsync()
        {
            await Task.Delay(100);
            throw new IOException("no such layer");
        }
        static async void Handler() => await FailAsync();

        Expect("The macro", FailAsync);
        Expect("A handler", () =>
        {
            Handler();
            return Task.CompletedTask;
        });
        SynchronizationContext.SetSynchronizationContext(null);

        void Expect(string who, Func<Task> macro)
        {
            Exception error = Record.Exception(() => MacroHost.Run(macro));
            Assert.True(error is IOException, $"{who} threw an IOException, but Run {(error == null ? "returned normally" : $"threw {error.GetType().Name}")}.");
            Assert.True(SynchronizationContext.Current == callers, "After Run, the thread did not have the context that it had before.");
        }
    }

    [Fact(DisplayName = "A task that was not awaited goes on afterwards")]
    public void HandsOver()
    {
        Task stray = null;
        var reply = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        async Task ReportAsync() => await Task.WhenAny(reply.Task, Task.Delay(2500));
        MacroHost.Run(() =>
        {
            stray = ReportAsync();
            return Task.CompletedTask;
        });
        Assert.True(stray != null, "Run returned without running the macro.");
        Assert.True(!stray.IsCompleted, "The macro ended at once, but Run waited for a task that the macro had not awaited.");
        reply.SetResult();
        Assert.True(stray.Wait(1100), "The macro left a task running. Its wait ended after Run had returned, and it never resumed.");

        reply = new();
        async void Handler() => await Task.FromException(new IOException("no such layer"));
        Record.Exception(() => MacroHost.Run(() =>
        {
            stray = ReportAsync();
            Handler();
            Unfinished();
            return Task.CompletedTask;
        }));
        reply.SetResult();
        Assert.True(stray.Wait(1100), "A handler's exception came out of Run while another handler was still paused. The task that the macro had left running never resumed.");

        async void Unfinished() => await stray.ConfigureAwait(false);
    }

    [Fact(DisplayName = "It goes on even if it resumes just as Run ends")]
    public void LosesNothing()
    {
        Task stray = null;
        var reply = new TaskCompletionSource();
        async Task ReportAsync() => await reply.Task;
        MacroHost.Run(() =>
        {
            stray = ReportAsync();
            new Thread(() => reply.SetResult()).Start();
            return Task.CompletedTask;
        });
        Assert.True(stray != null, "Run returned without running the macro.");
        Assert.True(stray.Wait(1100), "The macro left a task running. Another thread posted its continuation just as Run was ending, and nobody ran it.");
    }
}
