// fails: Takes only as long as the slowest runner
public class Results(Timing timing)
{
    public async Task<string[]> ListAsync(int[] bibs)
    {
        string[] chips = await Task.WhenAll(bibs.Select(bib => OrNull(timing.FindChipAsync(bib))));
        string[] times = await Task.WhenAll(
            chips.Select(chip => chip == null ? Task.FromResult<string>(null) : OrNull(timing.ReadTimeAsync(chip))));
        return bibs.Zip(times, (bib, time) => $"{bib}: {time ?? "no time"}").ToArray();
    }

    private static async Task<string> OrNull(Task<string> request)
    {
        try
        {
            return await request;
        }
        catch (HttpRequestException)
        {
            return null;
        }
    }
}
