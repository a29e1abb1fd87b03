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

    private Task<string> latest;

    private async void OnLookUp(object sender, RoutedEventArgs e)
    {
        Meaning.Text = "...";
        Task<string> lookup = glossary.DefineAsync(Word.Text);
        latest = lookup;
        string meaning = await lookup;
        if (latest == lookup) Meaning.Text = meaning;
    }
}
