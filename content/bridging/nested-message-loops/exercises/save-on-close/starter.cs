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

    private void OnClosingDiary(object sender, FormClosingEventArgs e)
    {
        Task saving = cloud.SaveAsync(Entry.Text);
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
