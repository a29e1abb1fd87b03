using AwaitLab;
using Xunit;

public class NightShiftChecks
{
    [Fact(DisplayName = "Uploads to all the depots at once, and names every one that failed")]
    public async Task Reports()
    {
        var link = new DepotLink { Broken = ["Ford", "Wharf"] };
        link.Plan["Ford"] = [650];
        link.Plan["Glen"] = [550];
        link.Plan["Wharf"] = [400];
        await Run(link, "Ford, Wharf");
        foreach (string depot in link.Plan.Keys) ExpectAttempts(link, depot, 1, "answered within a second");
        Assert.True(Lab.ElapsedMs < 1400, $"Signing in, the slowest upload and signing out come to 900 ms. The job took {Lab.ElapsedMs} ms.");
    }

    [Fact(DisplayName = "Stops an upload after a second, and gives it one more attempt")]
    public async Task Retries()
    {
        var link = new DepotLink();
        link.Plan["Moor"] = [1500, 600];
        link.Plan["Vale"] = [300];
        await Run(link, "");
        ExpectAttempts(link, "Moor", 2, "was too slow the first time");
        ExpectAttempts(link, "Vale", 1, "answered within a second");

        link = new DepotLink();
        link.Plan["Fell"] = [3500];
        await Run(link, "Fell");
        ExpectAttempts(link, "Fell", 2, "was too slow every time");
    }

    [Fact(DisplayName = "Stops, signs out and throws when the operator cancels")]
    public async Task Stops()
    {
        var link = new DepotLink { Broken = ["Quay"] };
        link.Plan["Quay"] = [100];
        link.Plan["Hill"] = [3000];
        await CancelAt(450, link, "a first attempt");

        link = new DepotLink();
        link.Plan["Moor"] = [3000];
        await CancelAt(1650, link, "a second attempt");
    }

    static async Task Run(DepotLink link, string expected)
    {
        using var shift = new CancellationTokenSource();
        List<string> missed = null;
        Exception error = await Record.ExceptionAsync(async () => missed = await new NightShift(link).RunAsync(link.Plan.Keys.ToList(), shift.Token));
        Assert.True(error == null, $"Nobody cancelled, but instead of a list the job gave {error?.GetType().Name} ({error?.Message}).");
        Assert.True(link.Mishap == null, link.Mishap);
        string reported = string.Join(", ", missed.OrderBy(depot => depot));
        Assert.True(reported == expected, $"The depots without routes should be [{expected}], but the job reported [{reported}].");
        Assert.True(Lab.ThreadTimeMs < 300, $"A thread was held for {Lab.ThreadTimeMs} ms, only to wait.");
    }

    static async Task CancelAt(int ms, DepotLink link, string during)
    {
        using var shift = new CancellationTokenSource(ms);
        var began = Lab.ElapsedMs;
        Exception error = await Record.ExceptionAsync(() => new NightShift(link).RunAsync(link.Plan.Keys.ToList(), shift.Token));
        var took = Lab.ElapsedMs - began;
        string what = $"The operator cancelled at {ms} ms, during {during}.";
        Assert.True(error is OperationCanceledException, $"{what} The job {(error == null ? "returned a list" : $"threw {error.GetType().Name}")}.");
        Assert.True(link.Mishap == null, $"{what} {link.Mishap}");
        Assert.True(took < ms + 650, $"{what} Hanging up and signing out take 350 ms, but the job went on until {took} ms.");
    }

    static void ExpectAttempts(DepotLink link, string depot, int expected, string because) =>
        Assert.True(link.Attempts(depot) == expected,
            $"{depot} {because}. Uploads that it should have had: {expected}. Uploads that it had: {link.Attempts(depot)}.");
}
