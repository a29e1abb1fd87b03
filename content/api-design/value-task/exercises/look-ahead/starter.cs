public class Lookahead(Dictation dictation)
{
    // The word that has been asked for, and not yet taken.
    private ValueTask<string>? next;

    public ValueTask<string> PeekAsync()
    {
        next ??= dictation.NextWordAsync();
        return next.Value;
    }

    public ValueTask<string> ReadAsync()
    {
        ValueTask<string> word = next ?? dictation.NextWordAsync();
        next = null;
        return word;
    }
}
