public class Results(Timing timing)
{
    public async Task<string[]> ListAsync(int[] bibs)
    {
        // One task for each runner. Nobody waits for anybody else until the very end.
        return await Task.WhenAll(bibs.Select(bib => LineAsync(bib)));
    }

    private async Task<string> LineAsync(int bib)
    {
        try
        {
            // In turn, because the second request needs the answer to the first.
            string chip = await timing.FindChipAsync(bib);
            string time = await timing.ReadTimeAsync(chip);
            return $"{bib}: {time}";
        }
        catch (HttpRequestException)
        {
            // The failure becomes a result here, so WhenAll still has an array to give.
            return $"{bib}: no time";
        }
    }
}
