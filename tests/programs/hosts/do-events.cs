// run: {"host":"winforms"}
// DoEvents lets a second click into the first one's handler, and a continuation into the loop that waits for it.
using System.Windows.Forms;
using AwaitLab;

var export = new Button();
int depth = 0;
async Task FetchAsync() => await Task.Delay(100);
export.Click += (_, _) =>
{
    Console.WriteLine($"enters at depth {++depth}");
    for (Task fetch = FetchAsync(); !fetch.IsCompleted; Thread.Sleep(10)) Application.DoEvents();
    Console.WriteLine($"leaves at depth {depth--}");
};
Simulate.Click(export);
Simulate.Click(export);
await Task.Run(Application.DoEvents);
