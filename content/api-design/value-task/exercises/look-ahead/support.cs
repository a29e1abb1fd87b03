using System.Threading.Channels;

public sealed class Dictation
{
    // Each call takes one word.
    public ValueTask<string> NextWordAsync() =>
        WrapsATask ? new(words.Reader.ReadAsync().AsTask()) : words.Reader.ReadAsync();

    internal bool WrapsATask { get; set; }

    internal void Say(string text)
    {
        foreach (string word in text.Split(' ')) words.Writer.TryWrite(word);
    }

    private readonly Channel<string> words = Channel.CreateUnbounded<string>();
}

static class Demo
{
    static async Task Main()
    {
        var dictation = new Dictation();
        var words = new Lookahead(dictation);
        dictation.Say("full");
        Console.WriteLine($"Recorded: peek {await words.PeekAsync()}, read {await words.ReadAsync()}");

        ValueTask<string> peek = words.PeekAsync();
        await Task.Delay(300);
        dictation.Say("stop");
        try { Console.WriteLine($"Live: peek {await peek}, read {await words.ReadAsync()}"); }
        catch (InvalidOperationException error) { Console.WriteLine($"Live: {error.Message}"); }
    }
}
