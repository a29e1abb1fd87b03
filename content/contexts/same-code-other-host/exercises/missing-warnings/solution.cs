public class ClaimsJob(ClaimChecker checker)
{
    public async Task<string> RunAsync(string[] claims)
    {
        if (claims.Length == 0) return "Nothing to send";

        var warnings = new List<string>();
        var progress = new Collector(warnings);

        await checker.CheckAsync(claims, progress);

        if (warnings.Count == 0) return "All clear";
        return string.Join("; ", warnings);
    }

    // Progress<T> posts each report. A UI thread's queue kept those in order, and ahead
    // of the continuation. The pool does neither. This class posts nothing: a warning is
    // in the list before Report returns, and so before the checker's task finishes.
    private class Collector(List<string> warnings) : IProgress<string>
    {
        public void Report(string warning) => warnings.Add(warning);
    }
}
