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
            // The call is what starts the request, so the call is what needs a slot.
            return await translator.ToFrenchAsync(line);
        }
        catch (HttpRequestException)
        {
            return line;
        }
        finally
        {
            // A request that failed has ended too, and its slot is needed.
            slots.Release();
        }
    }
}
