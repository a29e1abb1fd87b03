// fails: Closing again during the save does nothing
using System.Windows.Forms;

public class DiaryForm : Form
{
    public TextBox Entry { get; } = new();
    public Label Status { get; } = new();
    private readonly Cloud cloud;
    private bool closing;

    public DiaryForm(Cloud cloud)
    {
        this.cloud = cloud;
        FormClosing += OnClosingDiary;
    }

    private async void OnClosingDiary(object sender, FormClosingEventArgs e)
    {
        if (closing) return;
        closing = e.Cancel = true;
        try
        {
            await cloud.SaveAsync(Entry.Text);
            Close();
        }
        catch (IOException)
        {
            Status.Text = "Not saved";
            closing = false;
        }
    }
}
