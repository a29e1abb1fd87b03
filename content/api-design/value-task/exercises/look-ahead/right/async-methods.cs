public class Lookahead(Dictation dictation)
{
    private Task<string> next;

    public async ValueTask<string> PeekAsync() => await (next ??= FetchAsync());

    public async ValueTask<string> ReadAsync()
    {
        string word = await PeekAsync();
        next = null;
        return word;
    }

    private async Task<string> FetchAsync() => await dictation.NextWordAsync();
}
