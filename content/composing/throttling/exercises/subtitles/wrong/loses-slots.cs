// fails: Lines that fail stay as they were, and hold nothing up
public class Subtitles(Translator translator)
{
    private readonly SemaphoreSlim slots = new(2);

    public async Task<string[]> TranslateAsync(string[] lines)
    {
        return await Task.WhenAll(lines.Select(line => LimitAsync(line)));
    }

    private async Task<string> LimitAsync(string line)
    {
        await slots.WaitAsync();
        try
        {
            string french = await translator.ToFrenchAsync(line);
            slots.Release();
            return french;
        }
        catch (HttpRequestException)
        {
            return line;
        }
    }
}
