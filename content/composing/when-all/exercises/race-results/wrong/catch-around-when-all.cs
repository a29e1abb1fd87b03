// fails: A failed request spoils only its own line
public class Results(Timing timing)
{
    public async Task<string[]> ListAsync(int[] bibs)
    {
        try
        {
            return await Task.WhenAll(bibs.Select(bib => LineAsync(bib)));
        }
        catch (HttpRequestException)
        {
            return bibs.Select(bib => $"{bib}: no time").ToArray();
        }
    }

    private async Task<string> LineAsync(int bib)
    {
        string chip = await timing.FindChipAsync(bib);
        return $"{bib}: {await timing.ReadTimeAsync(chip)}";
    }
}
