using AwaitLab;
using Xunit;

public class ArchiverChecks
{
    static async Task PassesCorrectCode()
    {
        TestResult[] results = await TestRunner.RunAsync();
        Assert.True(results.Length > 0, "There are no tests. Mark each one with [Fact].");
        foreach (TestResult result in results)
            Assert.True(result.Passed, $"{result.Name} fails on the correct code. {result.Message}");
    }

    static async Task Catches(string fault, Func<IStorage, string, Task> broken)
    {
        var correct = Archiver.Version;
        Archiver.Version = broken;
        TestResult[] results = await TestRunner.RunAsync();
        Assert.True(results.Any(result => !result.Passed), $"All your tests passed a version that {fault}.");
        // A test that fails everything has caught nothing.
        Archiver.Version = correct;
        await PassesCorrectCode();
    }

    [Fact(DisplayName = "Passes the correct code, without sleeping")]
    public async Task Passes()
    {
        int quickestMs = int.MaxValue;
        for (int run = 0; run < 3; run++)
        {
            int start = Lab.ElapsedMs;
            await PassesCorrectCode();
            quickestMs = Math.Min(quickestMs, Lab.ElapsedMs - start);
        }
        Assert.True(quickestMs < 10, $"Your tests spend {quickestMs} ms waiting for time to pass. Let the test decide when each fake finishes.");
    }

    [Fact(DisplayName = "Catches a version that deletes too early")]
    public Task DeletesEarly() => Catches("starts the deletion while the copy is still under way", async (storage, file) =>
    {
        Task copying = storage.CopyToColdAsync(file);
        if (copying.IsCompleted) await copying;
        await Task.WhenAll(copying, storage.DeleteAsync(file));
    });

    [Fact(DisplayName = "Catches a version that finishes too early")]
    public Task FinishesEarly() => Catches("starts the deletion, and does not wait for it", async (storage, file) =>
    {
        await storage.CopyToColdAsync(file);
        _ = storage.DeleteAsync(file);
    });

    [Fact(DisplayName = "Catches versions that mishandle a failed copy")]
    public async Task FailedCopy()
    {
        await Catches("hides a failed copy from its caller", async (storage, file) =>
        {
            try { await storage.CopyToColdAsync(file); }
            catch (IOException) { return; }
            await storage.DeleteAsync(file);
        });
        await Catches("reports a failed copy, but deletes the file anyway", async (storage, file) =>
        {
            try { await storage.CopyToColdAsync(file); }
            finally { await storage.DeleteAsync(file); }
        });
    }
}
