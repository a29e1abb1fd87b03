// fails: Waits without a nested loop or a blocked thread
using System.Windows.Forms;

public class DiaryForm : Form
{
    public TextBox Entry { get; } = new();
    public Label Status { get; } = new();
    private readonly Cloud cloud;
    private Task saving = Task.CompletedTask;

    public DiaryForm(Cloud cloud)
    {
        this.cloud = cloud;
        FormClosing += OnClosingDiary;
    }

    private void OnClosingDiary(object sender, FormClosingEventArgs e)
    {
        if (!saving.IsCompleted)
        {
            e.Cancel = true;
            return;
        }
        saving = cloud.SaveAsync(Entry.Text);
        while (!saving.IsCompleted)
        {
            Thread.Sleep(50);
            Application.DoEvents();
        }
        if (saving.Exception != null)
        {
            Status.Text = "Not saved";
            e.Cancel = true;
        }
    }
}
