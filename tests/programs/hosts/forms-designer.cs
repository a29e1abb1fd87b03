// run: {"host":"winforms","clicks":[{"button":"button1","atMs":100}]}
// The shape of a form as Visual Studio's template and designer write it.
using System.ComponentModel;
using System.Drawing;
using System.Windows.Forms;

namespace Uploader;

public partial class Form1 : Form
{
    public Form1() => InitializeComponent();

    private void button1_Click(object? sender, EventArgs e)
    {
        Cursor = Cursors.WaitCursor;
        button1.BackColor = Color.Red;
        Console.WriteLine($"{button1.BackColor} {button1.Location} {button1.Size} {AutoScaleDimensions}");
        var worker = new BackgroundWorker { WorkerReportsProgress = true };
        worker.DoWork += (_, _) => { button1.OnUiThread(() => button1.Text = "Busy"); worker.ReportProgress(50); };
        worker.ProgressChanged += (_, report) => Console.WriteLine($"{button1.Text} {report.ProgressPercentage} {InvokeRequired}");
        worker.RunWorkerCompleted += (_, _) => Close();
        worker.RunWorkerAsync();
    }
}

partial class Form1
{
    private IContainer? components = null;
    private Button button1 = null!;

    protected override void Dispose(bool disposing)
    {
        if (disposing && components != null) components.Dispose();
        Console.WriteLine("disposed");
        base.Dispose(disposing);
    }

    private void InitializeComponent()
    {
        this.button1 = new System.Windows.Forms.Button();
        this.SuspendLayout();
        this.button1.Location = new System.Drawing.Point(12, 14);
        this.button1.Name = "button1";
        this.button1.Size = new System.Drawing.Size(75, 23);
        this.button1.UseVisualStyleBackColor = true;
        this.button1.Click += new System.EventHandler(this.button1_Click);
        this.AutoScaleDimensions = new System.Drawing.SizeF(7F, 15F);
        this.AutoScaleMode = System.Windows.Forms.AutoScaleMode.Font;
        this.Controls.Add(this.button1);
        this.ResumeLayout(false);
    }
}

static class Program
{
    public static void OnUiThread(this Control control, MethodInvoker work)
    {
        if (control.InvokeRequired) control.Invoke(work);
        else work();
    }

    [STAThread]
    static void Main()
    {
        Application.SetHighDpiMode(HighDpiMode.SystemAware);
        Application.EnableVisualStyles();
        Application.Run(new Form1());
    }
}
