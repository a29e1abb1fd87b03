using System.Windows.Forms;
using Xunit;

public class WaitingRoomChecks
{
    static void Expect(WaitingRoomForm screen, params string[] calls)
    {
        var history = new List<string>();
        for (int i = 0; i < screen.History.Items.Count; i++) history.Add($"{screen.History.Items[i]}");
        Assert.True(history.SequenceEqual(calls),
            $"The history should be [{string.Join("; ", calls)}], but it was [{string.Join("; ", history)}].");
        Assert.True(screen.Current.Text == calls[^1], $"The last call was \"{calls[^1]}\", but the screen showed \"{screen.Current.Text}\".");
    }

    [Fact(DisplayName = "Every call reaches the screen, in order, on the UI thread")]
    public async Task ShowsCalls()
    {
        var calls = new CallSystem();
        var screen = new WaitingRoomForm(calls);
        await calls.Announce((7, "X-ray"));
        await Task.Delay(200);
        Expect(screen, "Ticket 7 to X-ray");

        await calls.Announce((19, "room 1"), (8, "room 4"));
        await Task.Delay(200);
        Expect(screen, "Ticket 7 to X-ray", "Ticket 19 to room 1", "Ticket 8 to room 4");
        Assert.True(Control.CheckForIllegalCrossThreadCalls,
            "The cross-thread check has been turned off. That hides the exception, but the controls are still used from the wrong thread.");
    }

    [Fact(DisplayName = "A busy screen does not hold up the call system")]
    public async Task DoesNotWait()
    {
        var calls = new CallSystem();
        var screen = new WaitingRoomForm(calls);
        Task announced = calls.Announce((63, "room 3"), (64, "the nurse"));
        Thread.Sleep(600);
        bool wasFree = announced.IsCompleted;
        await announced;
        await Task.Delay(200);
        Assert.True(wasFree, "This check kept the UI thread busy for 600 ms with Thread.Sleep, and the call system's thread was stuck in your handler for all that time.");
        Expect(screen, "Ticket 63 to room 3", "Ticket 64 to the nurse");
    }
}
