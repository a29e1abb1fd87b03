using AwaitLab;
using Xunit;

public class WorkChecks
{
    static void Add(string room) => Work.Current.Add(new Booking(room, "Bo"));

    static void ExpectNothingLeft(string when)
    {
        Assert.True(Record.Exception(() => _ = Work.Current) is InvalidOperationException, $"{when}, Work.Current still gave its caller a unit of work.");
        Assert.True(Volatile.Read(ref Outside.OpenSessions) == 0, $"{when}, its unit of work had not been disposed.");
    }

    [Fact(DisplayName = "Saves an operation that waits and changes threads, and holds none")]
    public async Task Saves()
    {
        Outside.DatabaseMs = 500;
        string outcome = await Outside.Outcome(() => Work.RunAsync(async () =>
        {
            Add("Hall");
            await Task.Delay(500).ConfigureAwait(false);
            Add("Loft");
        }));
        Assert.True(outcome == "no exception", $"An operation resumed on a pool thread and used Work.Current. RunAsync ended with {outcome}.");
        Assert.True(Outside.Log == "saved Hall for Bo, saved Loft for Bo",
            $"An operation added the Hall, waited, and added the Loft. When RunAsync ended, the database had: {Outside.Log}.");
        Assert.True(Lab.ThreadTimeMs < 350, $"A thread was held for {Lab.ThreadTimeMs} ms while the operation and its save waited.");
        ExpectNothingLeft("After RunAsync had ended");
    }

    [Fact(DisplayName = "Operations that overlap each have their own unit")]
    public async Task Overlap()
    {
        Task<string> failing = Outside.Outcome(() => Work.RunAsync(async () =>
        {
            Add("Cellar");
            await Task.Delay(700);
            throw new TimeoutException();
        }));
        await Outside.Outcome(() => Work.RunAsync(async () =>
        {
            await Task.Delay(100);
            Add("Studio");
        }));
        Assert.True(Outside.Log == "saved Studio for Bo",
            $"One operation added the Cellar and went on waiting. Another added the Studio and ended. The database should have only the Studio, and had: {Outside.Log}.");
        string outcome = await failing;
        Assert.True(outcome == "TimeoutException", $"An operation threw a TimeoutException, but the caller of RunAsync got {outcome}.");
    }

    [Fact(DisplayName = "Inner operations join the outer one, and fail with it")]
    public async Task Joins()
    {
        foreach (bool fails in new[] { true, false })
        {
            await Outside.Outcome(() => Work.RunAsync(async () =>
            {
                await Work.RunAsync(async () => { await Task.Delay(50); Add("Hall"); });
                Work.Run(() => Add("Loft"));
                if (fails) throw new TimeoutException();
            }));
            Assert.True(Outside.Log == (fails ? "nothing" : "saved Hall for Bo, saved Loft for Bo"),
                $"Two inner operations added the Hall and the Loft, and then the outer one {(fails ? "failed" : "succeeded")}. The database had: {Outside.Log}.");
            ExpectNothingLeft($"After an operation had {(fails ? "failed" : "succeeded")}");
        }
    }

    [Fact(DisplayName = "Run works as it did, and a failed save reaches either caller")]
    public async Task OldPath()
    {
        int caller = Environment.CurrentManagedThreadId;
        Work.Run(() => Add("Annexe"));
        Assert.True(Outside.Log == "saved Annexe for Bo", $"Run was given an operation that added the Annexe. The database had: {Outside.Log}.");
        Assert.True(Outside.Blocked.ContainsKey(caller), "Run no longer makes a blocking commit on its caller's thread.");
        ExpectNothingLeft("After Run had returned");

        Outside.DownFor = "Cellar";
        string blocking = await Outside.Outcome(async () => Work.Run(() => Add("Cellar")));
        Assert.True(blocking == "IOException", $"The save failed with an IOException, but the caller of Run got {blocking}.");
        string pausing = await Outside.Outcome(() => Work.RunAsync(async () => Add("Cellar")));
        Assert.True(pausing == "IOException", $"The save failed with an IOException, but the caller of RunAsync got {pausing}.");
        ExpectNothingLeft("After a failed save");
    }
}
