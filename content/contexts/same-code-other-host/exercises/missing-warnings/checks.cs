using AwaitLab;
using Xunit;

public class ClaimsChecks
{
    [Fact(DisplayName = "Every warning is returned, in the order of the reports")]
    public async Task ListsAll()
    {
        var checker = new ClaimChecker { Faulty = ["K9", "B4"], Fault = "is unsigned" };
        string report = await new ClaimsJob(checker).RunAsync(["A7", "B4", "K9"]);
        Assert.True(report == "K9 is unsigned; B4 is unsigned",
            $"The checker reported \"K9 is unsigned\" and then \"B4 is unsigned\", but the job returned \"{report}\".");
    }

    [Fact(DisplayName = "The answer comes as soon as the checker has finished, with no thread blocked")]
    public async Task IsPrompt()
    {
        string report = await new ClaimsJob(new ClaimChecker { ReplyMs = 600 }).RunAsync(["D2", "D3"]);
        Assert.True(report == "All clear", $"Nothing was wrong with the claims, but the job returned \"{report}\".");
        Assert.True(Lab.ElapsedMs < 850, $"The checker finished after 600 ms, but the job took {Lab.ElapsedMs} ms.");
        Assert.True(Lab.BlockedMs < 150, $"A thread was blocked for {Lab.BlockedMs} ms while the checker worked.");
    }
}
