using System.Runtime.CompilerServices;
using System.Windows.Controls;

var status = new TextBlock { Text = "Brewing" };
await new Pause(300);
Console.WriteLine($"Resumed. On the pool: {Thread.CurrentThread.IsThreadPoolThread}");
status.Text = "Ready";

class Pause(int ms) : INotifyCompletion
{
    Timer timer;

    public Pause GetAwaiter() => this;
    public bool IsCompleted => ms <= 0;
    public void OnCompleted(Action continuation) =>
        timer = new Timer(_ => continuation(), null, ms, Timeout.Infinite);
    public void GetResult() { }
}
