// fails: A slow earlier reply neither delays nor replaces the latest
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

    private bool busy;

    private async void OnLookUp(object sender, RoutedEventArgs e)
    {
        if (busy) return;
        busy = true;
        Meaning.Text = "...";
        Meaning.Text = await glossary.DefineAsync(Word.Text);
        busy = false;
    }
}
