public class Results(Timing timing)
{
    public async Task<string[]> ListAsync(int[] bibs)
    {
        List<Task<string>> times = bibs
            .Select(async bib => await timing.ReadTimeAsync(await timing.FindChipAsync(bib)))
            .ToList();
        try
        {
            await Task.WhenAll(times);
        }
        catch (HttpRequestException)
        {
            // Every task has finished, and each says how.
        }
        return bibs.Zip(times, (bib, time) => $"{bib}: {(time.IsFaulted ? "no time" : time.Result)}").ToArray();
    }
}
