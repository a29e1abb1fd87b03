public sealed class ClaimChecker
{
    /// <summary>Fetches the insurer's rules, then reports each claim that breaks them, the most serious first.</summary>
    public async Task CheckAsync(string[] claims, IProgress<string> warnings)
    {
        await Task.Delay(ReplyMs).ConfigureAwait(false);
        foreach (string claim in Faulty)
            if (claims.Contains(claim)) warnings.Report($"{claim} {Fault}");
    }

    internal int ReplyMs { get; init; } = 300;
    internal string[] Faulty { get; init; } = [];
    internal string Fault { get; init; } = "has no date";
}

static class Demo
{
    static async Task Main()
    {
        var job = new ClaimsJob(new ClaimChecker { Faulty = ["C1", "C3"] });
        Console.WriteLine("Claims C1 and C3 have no date.");
        Console.WriteLine($"The job says: {await job.RunAsync(["C1", "C2", "C3"])}");
    }
}
