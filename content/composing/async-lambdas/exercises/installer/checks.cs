using AwaitLab;
using Xunit;

public class InstallerChecks
{
    readonly Installer installer = new();
    readonly List<string> finished = new();

    void Finish(string step) { lock (finished) finished.Add(step); }
    string Finished() { lock (finished) return string.Join(", ", finished); }

    async Task FinishAfter(int ms, string step)
    {
        await Task.Delay(ms);
        Finish(step);
    }

    [Fact(DisplayName = "Each step finishes before the next begins")]
    public async Task RunsInOrder()
    {
        installer.Add("fetch", async () => await FinishAfter(500, "fetch"));
        installer.Add("verify", () => Finish("verify"));
        installer.Add("copy", () => FinishAfter(200, "copy"));
        string result = await installer.RunAsync();
        string steps = Finished();
        Assert.True(steps == "fetch, verify, copy",
            $"The steps were fetch (async), verify and copy (async). When RunAsync ended, these had finished, in this order: [{steps}].");
        Assert.True(result == "Installed", $"Every step succeeded, but RunAsync gave \"{result}\".");
    }

    async Task ExpectFailureAt(string step)
    {
        installer.Add("launch", () => Finish("launch"));
        string result = await installer.RunAsync();
        await Lab.WhenIdle();
        Assert.True(result == $"Failed at {step}", $"The step \"{step}\" threw, but RunAsync gave \"{result}\".");
        Assert.True(Finished() == "", $"The step \"{step}\" threw, but the step after it still ran.");
    }

    [Fact(DisplayName = "Stops at an async step that fails")]
    public async Task StopsAtAsyncFailure()
    {
        installer.Add("sign in", async () =>
        {
            await Task.Delay(200);
            throw new HttpRequestException("401");
        });
        await ExpectFailureAt("sign in");
    }

    [Fact(DisplayName = "Stops at an ordinary step that fails")]
    public async Task StopsAtPlainFailure()
    {
        void MakeRoom() => throw new IOException("The disk is full");
        installer.Add("make room", () => MakeRoom());
        await ExpectFailureAt("make room");
    }

    [Fact(DisplayName = "Nothing starts before RunAsync")]
    public async Task WaitsToBeRun()
    {
        installer.Add("fetch", () => FinishAfter(100, "fetch"));
        installer.Add("verify", () => Finish("verify"));
        await Lab.WhenIdle();
        Assert.True(Finished() == "", $"RunAsync was never called, and yet these steps ran: [{Finished()}].");
    }

    [Fact(DisplayName = "No thread is tied up while a step waits")]
    public async Task HoldsNoThread()
    {
        installer.Add("fetch", () => FinishAfter(800, "fetch"));
        await installer.RunAsync();
        Assert.True(Lab.ThreadTimeMs < 250, $"Threads were held for {Lab.ThreadTimeMs} ms, only to wait for the download.");
    }
}
