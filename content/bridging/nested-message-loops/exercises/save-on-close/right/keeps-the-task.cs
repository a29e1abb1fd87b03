using System.Windows.Forms;

public class DiaryForm : Form
{
    public TextBox Entry { get; } = new();
    public Label Status { get; } = new();
    private Task save;

    public DiaryForm(Cloud cloud)
    {
        FormClosing += async (_, e) =>
        {
            e.Cancel = save is not { IsCompletedSuccessfully: true };
            if (save != null) return;
            try
            {
                await (save = cloud.SaveAsync(Entry.Text));
                Close();
            }
            catch (IOException)
            {
                Status.Text = "Not saved";
                save = null;
            }
        };
    }
}
