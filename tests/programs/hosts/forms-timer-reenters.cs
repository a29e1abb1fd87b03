// run: {"host":"winforms"}
using System.Windows.Forms;

Application.Run(new Reminder());
Console.WriteLine("Run returns");

class Reminder : Form
{
    readonly System.Windows.Forms.Timer timer = new() { Interval = 200 };
    int ticks;

    protected override void OnLoad(EventArgs e)
    {
        Shown += (_, _) => Console.WriteLine("shown");
        FormClosed += (_, _) => Console.WriteLine("closed");
        timer.Tick += (_, _) =>
        {
            int tick = ++ticks;
            if (tick == 2) timer.Stop();
            DialogResult answer = MessageBox.Show($"tick {tick}", "Reminder", MessageBoxButtons.YesNo);
            Console.WriteLine($"tick {tick} got {answer}");
        };
        timer.Start();
        Console.WriteLine("loaded");
    }
}
