using System.Windows.Controls;
using System.Windows.Threading;
using AwaitLab;

var report = new Button { Content = "Report" };
report.Click += (_, _) => Ask("slow", 900);
Simulate.Click(report, afterMs: 200);
Ask("quick", 400);

void Ask(string name, int ms)
{
    var frame = new DispatcherFrame();
    _ = AnswerAsync();
    Dispatcher.PushFrame(frame);
    Console.WriteLine($"The {name} call returns");

    async Task AnswerAsync()
    {
        await Task.Delay(ms);
        Console.WriteLine($"The {name} answer is here");
        frame.Continue = false;
    }
}
