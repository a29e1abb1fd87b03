public class Results(Timing timing)
{
    public async Task<string[]> ListAsync(int[] bibs)
    {
        string[] chips = await Task.WhenAll(
            bibs.Select(bib => timing.FindChipAsync(bib)));

        string[] times = await Task.WhenAll(
            chips.Select(chip => timing.ReadTimeAsync(chip)));

        var lines = new string[bibs.Length];
        for (int i = 0; i < bibs.Length; i++)
            lines[i] = $"{bibs[i]}: {times[i]}";
        return lines;
    }
}
