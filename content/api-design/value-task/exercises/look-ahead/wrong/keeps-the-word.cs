// fails: A peek that is still waiting loses no word
public class Lookahead(Dictation dictation)
{
    private string next;

    public async ValueTask<string> PeekAsync() => next ??= await dictation.NextWordAsync();

    public async ValueTask<string> ReadAsync()
    {
        string word = next ?? await dictation.NextWordAsync();
        next = null;
        return word;
    }
}
