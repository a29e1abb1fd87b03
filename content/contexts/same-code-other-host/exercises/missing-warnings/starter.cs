public class ClaimsJob(ClaimChecker checker)
{
    public async Task<string> RunAsync(string[] claims)
    {
        if (claims.Length == 0) return "Nothing to send";

        var warnings = new List<string>();
        var progress = new Progress<string>(warning => warnings.Add(warning));

        await checker.CheckAsync(claims, progress);

        if (warnings.Count == 0) return "All clear";
        return string.Join("; ", warnings);
    }
}
