// fails: Starts a request as soon as another ends, with no thread tied up
public class Subtitles(Translator translator)
{
    public async Task<string[]> TranslateAsync(string[] lines)
    {
        var result = new List<string>();
        foreach (string[] pair in lines.Chunk(2))
            result.AddRange(await Task.WhenAll(pair.Select(line => TryAsync(line))));
        return result.ToArray();
    }

    private async Task<string> TryAsync(string line)
    {
        try
        {
            return await translator.ToFrenchAsync(line);
        }
        catch (HttpRequestException)
        {
            return line;
        }
    }
}
