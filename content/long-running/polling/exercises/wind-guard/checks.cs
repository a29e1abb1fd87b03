using AwaitLab;
using Xunit;

public class WindChecks
{
    static async Task<bool> EndsSoon(Task task) =>
        await Task.WhenAny(task, Task.Delay(250)) == task && task.IsCompletedSuccessfully;

    [Fact(DisplayName = "Sprayers go when it is calm and wait when it is not, spell after spell")]
    public async Task Spells()
    {
        var guard = new WindGuard();
        Assert.True(await EndsSoon(guard.WaitForCalmAsync()), "There had been no report yet, and a sprayer was kept waiting.");
        foreach (var (gust, calm) in new[] { (16, 15), (40, 3) })
        {
            guard.Report(gust);
            Task first = guard.WaitForCalmAsync();
            guard.Report(gust + 5);
            Task second = guard.WaitForCalmAsync();
            await Task.Delay(430);
            Assert.True(!first.IsCompleted && !second.IsCompleted, $"The wind was {gust} and then {gust + 5} km/h, and a sprayer was let go.");
            guard.Report(calm);
            Assert.True(await EndsSoon(first), $"A sprayer began to wait at {gust} km/h. The gauge then reported {gust + 5} and {calm}, and 250 ms later it was still waiting.");
            Assert.True(await EndsSoon(second), $"Two sprayers were waiting when the wind fell to {calm} km/h, and only the first was let go.");
            guard.Report(calm - 1);
            Assert.True(await EndsSoon(guard.WaitForCalmAsync()), $"The wind was {calm - 1} km/h, and a sprayer was kept waiting.");
        }
    }

    [Fact(DisplayName = "The shortest lull lets a waiting sprayer go")]
    public async Task Lull()
    {
        var guard = new WindGuard();
        guard.Report(30);
        Task waiting = guard.WaitForCalmAsync();
        await Task.Delay(130);
        guard.Report(8);
        guard.Report(27);
        Task later = guard.WaitForCalmAsync();
        bool went = await EndsSoon(waiting);
        bool laterWent = later.IsCompleted;
        guard.Report(0);
        await EndsSoon(later);
        Assert.True(went, "The gauge reported 8 km/h and straight afterwards 27. The sprayer that was waiting missed the lull.");
        Assert.True(!laterWent, "The lull was over and the wind was 27 km/h, but a sprayer that asked then was let go.");
    }

    [ThreadStatic] static bool reporting;

    [Fact(DisplayName = "The gauge and the sprayers keep out of each other's way")]
    public async Task Threads()
    {
        var guard = new WindGuard();
        guard.Report(30);
        Task<bool> inside = Spray();
        await Task.Run(() => { reporting = true; guard.Report(5); reporting = false; });
        if (await EndsSoon(inside))
            Assert.True(!inside.Result, "A sprayer's code ran inside Report, on the gauge's thread. The gauge would be deaf for a whole row.");

        Task gauge = Task.Run(() => { guard.Report(30); guard.Report(5); });
        Task sprayer = Task.Run(() => guard.WaitForCalmAsync());
        await gauge;
        Assert.True(await EndsSoon(sprayer), "A sprayer asked just as a gust came and went, and it was not let go.");

        async Task<bool> Spray()
        {
            await guard.WaitForCalmAsync().ConfigureAwait(false);
            return reporting;
        }
    }

    [Fact(DisplayName = "Nothing wakes up or holds a thread while the wind blows")]
    public async Task Quiet()
    {
        // Counts each time that code started by the guard is put on a thread.
        int wakes = 0;
        var mark = new AsyncLocal<bool>(change => { if (change.ThreadContextChanged && change.CurrentValue) Interlocked.Increment(ref wakes); });
        mark.Value = true;
        var guard = new WindGuard();
        guard.Report(30);
        Task waiting = guard.WaitForCalmAsync();
        mark.Value = false;
        await Task.Delay(213);
        Interlocked.Exchange(ref wakes, 0);
        await Task.Delay(1100);
        int looks = Volatile.Read(ref wakes);
        guard.Report(4);
        await EndsSoon(waiting);
        Assert.True(looks == 0, $"In 1,100 ms without any report, your code woke up to look {(looks == 1 ? "once" : $"{looks} times")}.");
        Assert.True(Lab.ThreadTimeMs < 300, $"A thread was held for {Lab.ThreadTimeMs} ms, only to wait for the wind to drop.");
    }
}
