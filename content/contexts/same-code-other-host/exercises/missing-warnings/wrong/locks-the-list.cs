// fails: Every warning is returned, in the order of the reports
public class ClaimsJob(ClaimChecker checker)
{
    public async Task<string> RunAsync(string[] claims)
    {
        if (claims.Length == 0) return "Nothing to send";

        var warnings = new List<string>();
        var progress = new Progress<string>(warning => { lock (warnings) warnings.Add(warning); });

        await checker.CheckAsync(claims, progress);

        lock (warnings) return warnings.Count == 0 ? "All clear" : string.Join("; ", warnings);
    }
}
