using System.Windows.Controls;
using System.Windows.Threading;
using AwaitLab;

var print = new Button { Content = "Print" };
var spell = new Button { Content = "Spell" };
print.Click += (_, _) => { Pump(900); Console.WriteLine("Printed"); };
spell.Click += async (_, _) => { await Task.Delay(450); Console.WriteLine("Spelling checked"); };
Simulate.Click(print, afterMs: 200); // from 200 to 1,100 ms
Simulate.Click(spell, afterMs: 350); // from 350 to 800 ms

Console.WriteLine("Loading");
Pump(500);                           // from 0 to 500 ms
Console.WriteLine("Loaded");

void Pump(int ms)
{
    var frame = new DispatcherFrame();
    Task.Delay(ms).ContinueWith(_ => frame.Continue = false,
        TaskScheduler.FromCurrentSynchronizationContext());
    Dispatcher.PushFrame(frame);
}
