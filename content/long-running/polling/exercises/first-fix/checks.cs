using AwaitLab;
using Xunit;

public class LocatorChecks
{
    static async Task<bool> EndsSoon(Task task) => await Task.WhenAny(task, Task.Delay(250)) == task;

    [Fact(DisplayName = "Every caller gets the first position, as soon as there is one")]
    public async Task FirstPosition()
    {
        foreach (var (afterMs, first) in new[] { (130, "Quarry Road"), (570, "Old Bridge") })
        {
            var receiver = new GpsReceiver();
            var locator = new BusLocator(receiver);
            Task<string[]> early = Task.WhenAll(locator.WaitForFixAsync(default), locator.WaitForFixAsync(default));
            await Task.Delay(afterMs);
            await receiver.ReportAsync(first);
            Assert.True(await EndsSoon(early), $"Two callers were waiting when the receiver reported {first}. 250 ms later, at least one still was.");
            Assert.True((await early).All(place => place == first), $"The receiver reported {first}, but the callers got {string.Join(" and ", await early)}.");

            Exception error = await Record.ExceptionAsync(() => receiver.ReportAsync("Town Hall"));
            Assert.True(error == null, $"The receiver's second report made your handler throw: {error?.Message}");
            Task<string> late = locator.WaitForFixAsync(default);
            Assert.True(await EndsSoon(late), "A caller who came after two reports was left waiting.");
            Assert.True(await late == first, $"The first position was {first}, but a caller who came later got {await late}.");
        }
    }

    [Fact(DisplayName = "Callers get the receiver's exception if it fails first")]
    public async Task Failure()
    {
        var receiver = new GpsReceiver();
        var locator = new BusLocator(receiver);
        Task early = locator.WaitForFixAsync(default);
        await Task.Delay(130);
        await receiver.FailAsync(new IOException("No antenna"));
        await receiver.FailAsync(new IOException("No antenna"));
        await Hears("who was already waiting", Record.ExceptionAsync(() => early));
        await Hears("who came afterwards", Record.ExceptionAsync(() => locator.WaitForFixAsync(default)));

        static async Task Hears(string who, Task<Exception> call)
        {
            Assert.True(await EndsSoon(call), $"The receiver failed. 250 ms later, a caller {who} had not been told.");
            Exception error = await call;
            Assert.True(error is IOException, $"The receiver failed with an IOException, but a caller {who} got {error?.GetType().Name ?? "no exception"}.");
        }
    }

    [Fact(DisplayName = "A cancelled caller leaves at once, and the others go on waiting")]
    public async Task Cancellation()
    {
        var receiver = new GpsReceiver();
        var locator = new BusLocator(receiver);
        using var radio = new CancellationTokenSource();
        Task leaving = locator.WaitForFixAsync(radio.Token);
        Task<string> staying = locator.WaitForFixAsync(default);
        await Task.Delay(130);
        radio.Cancel();
        Assert.True(await EndsSoon(leaving), "The radio's token was cancelled, and 250 ms later it was still waiting.");
        Assert.True(await Record.ExceptionAsync(() => leaving) is OperationCanceledException, "The radio's token was cancelled, but its call did not throw OperationCanceledException.");
        await receiver.ReportAsync("Ferry Slip");
        await EndsSoon(staying);
        Assert.True(staying.IsCompletedSuccessfully && staying.Result == "Ferry Slip",
            $"The radio gave up. The ticket machine did not, yet after the next report its task was {staying.Status}.");
    }

    [Fact(DisplayName = "Nothing wakes up or holds a thread while there is no news")]
    public async Task Quiet()
    {
        // Counts each time that code started by the locator is put on a thread.
        int wakes = 0;
        var mark = new AsyncLocal<bool>(change => { if (change.ThreadContextChanged && change.CurrentValue) Interlocked.Increment(ref wakes); });
        var receiver = new GpsReceiver();
        mark.Value = true;
        Task waiting = new BusLocator(receiver).WaitForFixAsync(default);
        mark.Value = false;
        await Task.Delay(213);
        Interlocked.Exchange(ref wakes, 0);
        await Task.Delay(1100);
        int looks = Volatile.Read(ref wakes);
        await receiver.ReportAsync("Depot");
        await EndsSoon(waiting);
        Assert.True(looks == 0, $"In 1,100 ms without any report, your code woke up to look {(looks == 1 ? "once" : $"{looks} times")}.");
        Assert.True(Lab.ThreadTimeMs < 300, $"A thread was held for {Lab.ThreadTimeMs} ms, only to wait for the receiver.");
    }
}
