// Run it, open "Window", and click each button.
// Watch the spinner, the label and the bar.
using System.Windows;
using System.Windows.Controls;

var status = new Label { Name = "status", Content = "Ready" };
var bar = new ProgressBar { Name = "bar", Maximum = 4 };
var blocking = new Button { Content = "Sleep" };
var awaiting = new Button { Content = "Await" };

blocking.Click += (sender, e) =>
{
    status.Content = "Sleeping...";
    for (int step = 1; step <= 4; step++)
    {
        Thread.Sleep(500);
        bar.Value = step;
    }
    status.Content = "Slept";
};

awaiting.Click += async (sender, e) =>
{
    status.Content = "Awaiting...";
    for (int step = 1; step <= 4; step++)
    {
        await Task.Delay(500);
        bar.Value = step;
    }
    status.Content = "Awaited";
};

var panel = new StackPanel
{
    Children = { status, bar, blocking, awaiting },
};
new Window { Title = "Two ways to wait", Content = panel }.Show();
