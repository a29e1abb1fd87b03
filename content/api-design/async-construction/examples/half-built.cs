var checker = new SpellChecker();
Console.WriteLine($"At once: {checker.Knows("colour")}");
await Task.Delay(600);
Console.WriteLine($"Later: {checker.Knows("colour")}");

class SpellChecker
{
    private string[] words = [];

    public SpellChecker() => _ = LoadAsync();

    public bool Knows(string word) => words.Contains(word);

    private async Task LoadAsync()
    {
        await Task.Delay(300); // the download
        words = ["colour", "flavour"];
    }
}
