// fails: An earlier reply is not shown while the latest is on its way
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

    private string latest;

    private async void OnLookUp(object sender, RoutedEventArgs e)
    {
        string word = latest = Word.Text;
        Meaning.Text = "...";
        string meaning = await glossary.DefineAsync(word);
        if (word == latest) Meaning.Text = meaning;
    }
}
