using System.Runtime.CompilerServices;
using System.Windows.Controls;

var status = new TextBlock { Text = "Brewing" };
await TimeSpan.FromMilliseconds(300);
status.Text = "Ready";
Console.WriteLine(status.Text);

static class Awaitables
{
    public static TaskAwaiter GetAwaiter(this TimeSpan time) =>
        Task.Delay(time).GetAwaiter();
}
