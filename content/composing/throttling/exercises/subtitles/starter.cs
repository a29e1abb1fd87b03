public class Subtitles(Translator translator)
{
    private readonly SemaphoreSlim slots = new(2);

    public async Task<string[]> TranslateAsync(string[] lines)
    {
        return await Task.WhenAll(lines.Select(line => LimitAsync(translator.ToFrenchAsync(line), line)));
    }

    private async Task<string> LimitAsync(Task<string> request, string line)
    {
        await slots.WaitAsync();
        try
        {
            string french = await request;
            slots.Release();
            return french;
        }
        catch (HttpRequestException)
        {
            return line;
        }
    }
}
