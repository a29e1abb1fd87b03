using System.Windows;
using System.Windows.Controls;
using AwaitLab;
using Xunit;

public class DictionaryChecks
{
    static DictionaryWindow Open(int flourMs, int flowerMs)
    {
        var glossary = new Glossary();
        glossary.Entries["flour"] = ("ground grain", flourMs);
        glossary.Entries["flower"] = ("a bloom", flowerMs);
        return new DictionaryWindow(glossary);
    }

    static void LookUp(DictionaryWindow window, string word)
    {
        Assert.True(window.LookUp.IsEnabled && window.Word.IsEnabled, $"The user could not look up \"{word}\": a control was disabled.");
        window.Word.Text = word;
        window.LookUp.RaiseEvent(new RoutedEventArgs(Button.ClickEvent));
    }

    [Fact(DisplayName = "A lookup shows its meaning, even if the user has typed since")]
    public async Task ShowsOne()
    {
        var window = Open(400, 1500);
        foreach (var (word, meaning, replyMs) in new[] { ("flour", "ground grain", 400), ("flower", "a bloom", 1500) })
        {
            LookUp(window, word);
            await Task.Delay(113);
            window.Word.Text = "fl";
            await Task.Delay(replyMs - 40);
            Assert.True(window.Meaning.Text == meaning,
                $"The user looked up \"{word}\", then typed \"fl\" without clicking. After the reply, the window showed \"{window.Meaning.Text}\".");
        }
        Assert.True(Lab.ThreadTimeMs < 50, $"A thread was held for {Lab.ThreadTimeMs} ms, only to wait for the glossary.");
    }

    [Fact(DisplayName = "A slow earlier reply neither delays nor replaces the latest")]
    public async Task LatestWins()
    {
        var window = Open(2000, 300);
        LookUp(window, "flour");
        await Task.Delay(113);
        LookUp(window, "flower");
        await Task.Delay(371);
        Assert.True(window.Meaning.Text == "a bloom",
            $"The reply for \"flower\", the latest click, had arrived, but the window showed \"{window.Meaning.Text}\".");
        await Lab.WhenIdle();
        Assert.True(window.Meaning.Text == "a bloom",
            $"The user looked up \"flour\", then \"flower\". When the slow first reply came, the window changed to \"{window.Meaning.Text}\".");
    }

    [Fact(DisplayName = "An earlier reply is not shown while the latest is on its way")]
    public async Task NeverFlickers()
    {
        var window = Open(300, 2000);
        LookUp(window, "flour");
        await Task.Delay(113);
        LookUp(window, "flower");
        await Task.Delay(571);
        Assert.True(window.Meaning.Text != "ground grain",
            "The user had moved on to \"flower\", but the window showed the meaning of \"flour\" while they waited.");
        await Lab.WhenIdle();
        Assert.True(window.Meaning.Text == "a bloom", $"The last click was for \"flower\", but the window ended on \"{window.Meaning.Text}\".");

        window = Open(700, 2000);
        foreach (string word in new[] { "flour", "flower", "flour" })
        {
            LookUp(window, word);
            await Task.Delay(263);
        }
        Assert.True(window.Meaning.Text != "ground grain",
            "The user looked up \"flour\", \"flower\" and \"flour\" again. The window showed the reply to the first click, not the last.");
    }
}
