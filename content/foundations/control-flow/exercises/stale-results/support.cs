using System.Windows;
using System.Windows.Controls;

public sealed class Glossary
{
    public async Task<string> DefineAsync(string word)
    {
        var (meaning, replyMs) = Entries[word];
        await Task.Delay(replyMs).ConfigureAwait(false);
        return meaning;
    }

    internal Dictionary<string, (string Meaning, int ReplyMs)> Entries { get; } = new();
}

static class Demo
{
    static async Task Main()
    {
        var glossary = new Glossary();
        glossary.Entries["desert"] = ("a dry place", 900);
        glossary.Entries["dessert"] = ("a sweet course", 200);
        var window = new DictionaryWindow(glossary);
        foreach (string word in new[] { "desert", "dessert" })
        {
            Console.WriteLine($"You look up \"{word}\".");
            window.Word.Text = word;
            window.LookUp.RaiseEvent(new RoutedEventArgs(Button.ClickEvent));
            await Task.Delay(300);
        }
        Console.WriteLine($"You read: {window.Meaning.Text}");
        await Task.Delay(500);
        Console.WriteLine($"You read: {window.Meaning.Text}");
    }
}
