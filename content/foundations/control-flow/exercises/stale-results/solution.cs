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
        // The field is shared by every run of this handler. The local belongs to this run.
        int mine = ++clicks;
        Meaning.Text = "...";
        string meaning = await glossary.DefineAsync(Word.Text);

        // If they differ, another click came during the gap. No click can come between this
        // test and the assignment, because there is no await between them.
        if (mine == clicks) Meaning.Text = meaning;
    }
}
