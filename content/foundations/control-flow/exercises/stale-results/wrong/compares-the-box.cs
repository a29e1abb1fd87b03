// fails: A lookup shows its meaning, even if the user has typed since
using System.Windows;
using System.Windows.Controls;

public class DictionaryWindow : Window
{
    public TextBox Word { get; } = new();
    public Button LookUp { get; } = new();
    public TextBlock Meaning { get; } = new();

    private readonly Glossary glossary;

    public DictionaryWindow(Glossary glossary)
    {
        this.glossary = glossary;
        LookUp.Click += OnLookUp;
    }

    private async void OnLookUp(object sender, RoutedEventArgs e)
    {
        string word = Word.Text;
        Meaning.Text = "...";
        string meaning = await glossary.DefineAsync(word);
        if (Word.Text == word) Meaning.Text = meaning;
    }
}
