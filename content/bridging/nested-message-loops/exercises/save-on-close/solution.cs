using System.Windows.Forms;

public class DiaryForm : Form
{
    public TextBox Entry { get; } = new();
    public Label Status { get; } = new();
    private readonly Cloud cloud;
    private bool saving, saved;

    public DiaryForm(Cloud cloud)
    {
        this.cloud = cloud;
        FormClosing += OnClosingDiary;
    }

    private async void OnClosingDiary(object sender, FormClosingEventArgs e)
    {
        if (saved) return;

        // The form reads this when the handler first pauses, so the answer is "not yet".
        e.Cancel = true;
        if (saving) return;

        saving = true;
        try
        {
            await cloud.SaveAsync(Entry.Text);
            // One question has become two: this second attempt is let through.
            saved = true;
            Close();
        }
        catch (IOException) { Status.Text = "Not saved"; }
        finally { saving = false; }
    }
}
