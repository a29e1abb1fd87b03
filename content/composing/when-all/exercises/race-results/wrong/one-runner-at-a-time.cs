// fails: Takes only as long as the slowest runner
public class Results(Timing timing)
{
    public async Task<string[]> ListAsync(int[] bibs)
    {
        var lines = new List<string>();
        foreach (int bib in bibs)
        {
            try
            {
                string chip = await timing.FindChipAsync(bib);
                lines.Add($"{bib}: {await timing.ReadTimeAsync(chip)}");
            }
            catch (HttpRequestException)
            {
                lines.Add($"{bib}: no time");
            }
        }
        return lines.ToArray();
    }
}
