// fails: Stays open during the save, and then closes by itself
using System.Windows.Forms;

public class DiaryForm : Form
{
    public TextBox Entry { get; } = new();
    public Label Status { get; } = new();
    private readonly Cloud cloud;

    public DiaryForm(Cloud cloud)
    {
        this.cloud = cloud;
        FormClosing += OnClosingDiary;
    }

    private async void OnClosingDiary(object sender, FormClosingEventArgs e)
    {
        try { await cloud.SaveAsync(Entry.Text); }
        catch (IOException)
        {
            Status.Text = "Not saved";
            e.Cancel = true;
        }
    }
}
