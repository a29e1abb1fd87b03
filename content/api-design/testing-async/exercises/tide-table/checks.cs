using AwaitLab;
using Xunit;

public class TideChecks
{
    enum Fault { ClosesEarly, KeepsTheResult, KeepsAFailure, LeaksOnFailure, NeverExpires, ExpiresEarly }

    // The correct code, but for one fault.
    class Rewritten(Fault fault, IGauge gauge, TimeProvider clock)
    {
        Task<int> reading;
        DateTimeOffset staleAt;

        public Task<int> GetDepthAsync()
        {
            bool isSpent = reading == null || (!reading.IsCompleted ? fault == Fault.KeepsTheResult
                : !reading.IsCompletedSuccessfully ? fault != Fault.KeepsAFailure
                : fault != Fault.NeverExpires && clock.GetUtcNow() >= staleAt);
            if (isSpent) reading = ReadAsync();
            return reading;
        }

        async Task<int> ReadAsync()
        {
            int depth = await (fault switch
            {
                Fault.ClosesEarly => Elided(),
                Fault.LeaksOnFailure => WithoutUsingAsync(),
                _ => WithUsingAsync(),
            });
            staleAt = clock.GetUtcNow() + TimeSpan.FromSeconds(fault == Fault.ExpiresEarly ? 10 : 600);
            return depth;
        }

        Task<int> Elided()
        {
            using IConnection connection = gauge.Open();
            return connection.ReadDepthAsync();
        }

        async Task<int> WithoutUsingAsync()
        {
            IConnection connection = gauge.Open();
            int depth = await connection.ReadDepthAsync();
            connection.Dispose();
            return depth;
        }

        async Task<int> WithUsingAsync()
        {
            using IConnection connection = gauge.Open();
            return await connection.ReadDepthAsync();
        }
    }

    static async Task PassesCorrectCode()
    {
        TestResult[] results = await TestRunner.RunAsync();
        Assert.True(results.Length > 0, "There are no tests. Mark each one with [Fact].");
        foreach (TestResult result in results)
            Assert.True(result.Passed, $"{result.Name} fails on the correct code. {result.Message}");
    }

    static async Task Catches(params (Fault Fault, string Symptom)[] rewrites)
    {
        foreach (var (fault, symptom) in rewrites)
        {
            TideTable.Rewrite = (gauge, clock) => new Rewritten(fault, gauge, clock).GetDepthAsync;
            TestResult[] results = await TestRunner.RunAsync();
            Assert.True(results.Any(result => !result.Passed), $"All your tests passed a rewrite that {symptom}.");
        }
        // A test that fails everything has caught nothing.
        TideTable.Rewrite = null;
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
        Assert.True(quickestMs < 10, $"Your tests spend {quickestMs} ms waiting for time to pass. Let the test decide when each fake finishes, and what time it is.");
    }

    [Fact(DisplayName = "Catches the first pair of rewrites")]
    public Task DuringAReading() => Catches(
        (Fault.ClosesEarly, "closes the connection while its reading is still on the way"),
        (Fault.KeepsTheResult, "asks the gauge again for a caller who comes while a reading is on the way"));

    [Fact(DisplayName = "Catches the second pair of rewrites")]
    public Task AfterAFailure() => Catches(
        (Fault.KeepsAFailure, "gives the same error for ever, after one failed reading"),
        (Fault.LeaksOnFailure, "leaves the connection open when a reading fails"));

    [Fact(DisplayName = "Catches the third pair of rewrites")]
    public Task AsTimePasses() => Catches(
        (Fault.NeverExpires, "still gives the morning's depth in the evening"),
        (Fault.ExpiresEarly, "keeps a reading for ten seconds instead of ten minutes"));
}
