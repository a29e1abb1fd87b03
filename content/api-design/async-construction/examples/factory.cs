SpellChecker checker = await SpellChecker.CreateAsync("en-GB");
Console.WriteLine($"At once: {checker.Knows("colour")}");

try { await SpellChecker.CreateAsync("elvish"); }
catch (IOException error) { Console.WriteLine(error.Message); }

class SpellChecker
{
    private readonly string[] words;

    private SpellChecker(string[] words) => this.words = words;

    public static async Task<SpellChecker> CreateAsync(string language)
    {
        await Task.Delay(300); // the download
        if (language != "en-GB") throw new IOException($"No word list for {language}");
        return new SpellChecker(["colour", "flavour"]);
    }

    public bool Knows(string word) => words.Contains(word);
}
