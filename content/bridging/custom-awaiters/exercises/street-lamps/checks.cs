using AwaitLab;
using Xunit;

public class UpdaterChecks
{
    // Each update starts in a message of its own, so the check goes on even if one pumps.
    static async Task<string> Click(Updater updater, int lamp)
    {
        await Task.Yield();
        try { return $"gave version \"{await updater.UpdateAsync(lamp)}\""; }
        catch (Exception error) { return $"threw {error.GetType().Name}"; }
    }

    static void Expect(Task<string> update, string expected, string story)
    {
        string state = update.IsCompleted ? update.Result : "had not ended";
        Assert.True(state == expected, $"{story}, but its update {state}.");
    }

    [Fact(DisplayName = "Overlapping updates each go at their own pace")]
    public async Task Overlaps()
    {
        var hub = new LampHub { Lamps = { [4] = new Lamp { Firmware = "3.1" }, [7] = new Lamp { FlashMs = 900, Firmware = "2.9" } } };
        var updater = new Updater(hub);
        Task<string> slow = Click(updater, 7), quick = Click(updater, 4);
        await Task.Delay(703);
        Expect(quick, "gave version \"3.1\"", "After 700 ms, lamp 4 had had ample time to reach version 3.1");
        Assert.True(Volatile.Read(ref hub.Restarts) == 1, "Lamp 4's flash ended, and lamp 7 was restarted too, in the middle of its own flash.");
        await Task.Delay(703);
        Expect(slow, "gave version \"2.9\"", "After 1,400 ms, lamp 7 had had ample time to reach version 2.9");
        Assert.True(hub.Handlers == 0, $"Both updates were over, but the hub still had {hub.Handlers} of your handlers.");
    }

    [Fact(DisplayName = "A failed flash and a lamp that stays off are both reported")]
    public async Task Fails()
    {
        var hub = new LampHub { Lamps = { [3] = new Lamp { StaysOff = true } } };
        var updater = new Updater(hub);
        Task<string> unknown = Click(updater, 99);
        await Task.Delay(203);
        Assert.True(Volatile.Read(ref hub.Restarts) == 0, "Lamp 99's flash failed, but the lamp was restarted all the same.");
        Expect(unknown, "threw IOException", "Lamp 99's flash failed with an IOException before FlashAsync had returned");
        Assert.True(hub.Handlers == 0, "After a failed flash, your handler was still on the hub.");
        Task<string> dark = Click(updater, 3);
        await Task.Delay(1503);
        Expect(dark, "threw TimeoutException", "Lamp 3 had been off for over a second");
    }

    [Fact(DisplayName = "Returns at once, and holds no thread")]
    public async Task HoldsNothing()
    {
        var hub = new LampHub { Lamps = { [5] = new Lamp { FlashMs = 450, RestartMs = 750, ReadMs = 450 } } };
        Task<string> update = new Updater(hub).UpdateAsync(5);
        Assert.True(Lab.ElapsedMs < 400, $"UpdateAsync stayed on the UI thread's stack for {Lab.ElapsedMs} ms before it returned a task.");
        Exception error = await Record.ExceptionAsync(() => update);
        Assert.True(error == null, $"Lamp 5 was back after 750 ms, but its update threw {error?.GetType().Name}.");
        Assert.True(Lab.ThreadTimeMs < 300, $"A thread was held for {Lab.ThreadTimeMs} ms, only to wait for a lamp.");
    }

    // A rare poll shows as lateness. A frequent one shows as work for the pool, which runs every timer.
    [Fact(DisplayName = "Is told when each step ends, and does not poll")]
    public async Task DoesNotPoll()
    {
        var hub = new LampHub
        {
            Lamps =
            {
                [1] = new Lamp { FlashMs = 13, RestartMs = 17, ReadMs = 11 },
                [2] = new Lamp { FlashMs = 1130, RestartMs = 17, ReadMs = 11 },
                [3] = new Lamp { FlashMs = 29, StaysOff = true },
                [4] = new Lamp { FlashMs = 47, RestartMs = 19, ReadMs = 1210 },
            },
        };
        var updater = new Updater(hub);
        Task<string> quick = Click(updater, 1);
        await Task.Delay(223);
        Expect(quick, "gave version \"2.0\"", "After 220 ms, a lamp that needs only 41 had had ample time to reach version 2.0");

        Task waiting = Task.WhenAll(Click(updater, 2), Click(updater, 3), Click(updater, 4));
        await Task.Delay(211);
        long before = ThreadPool.CompletedWorkItemCount;
        await Task.Delay(661);
        long woken = ThreadPool.CompletedWorkItemCount - before;
        Assert.True(woken <= 3, $"One lamp was being flashed, one restarted and one read, and the hub had no news for 660 ms. Yet the pool ran {woken} work items. Let the hub end each wait.");
        await waiting;
    }
}
