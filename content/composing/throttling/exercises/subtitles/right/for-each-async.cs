public class Subtitles(Translator translator)
{
    public async Task<string[]> TranslateAsync(string[] lines)
    {
        string[] result = lines.ToArray();
        var two = new ParallelOptions { MaxDegreeOfParallelism = 2 };
        await Parallel.ForEachAsync(Enumerable.Range(0, lines.Length), two, async (index, token) =>
        {
            try
            {
                result[index] = await translator.ToFrenchAsync(lines[index]);
            }
            catch (HttpRequestException)
            {
            }
        });
        return result;
    }
}
