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

    private int clicks;

    private async void OnLookUp(object sender, RoutedEventArgs e)
    {
        int mine = ++clicks;
        Meaning.Text = "...";
        if (mine == clicks) Meaning.Text = await glossary.DefineAsync(Word.Text);
    }
}
