public class Lookahead(Dictation dictation)
{
    // A task, because any number of callers may await it, before or after the word arrives.
    private Task<string> next;

    public ValueTask<string> PeekAsync()
    {
        next ??= dictation.NextWordAsync().AsTask();
        return new ValueTask<string>(next);
    }

    public ValueTask<string> ReadAsync()
    {
        // With no peek there is only one user, so the engine's ValueTask is handed on and no task is made.
        if (next == null) return dictation.NextWordAsync();
        var word = new ValueTask<string>(next);
        next = null;
        return word;
    }
}
