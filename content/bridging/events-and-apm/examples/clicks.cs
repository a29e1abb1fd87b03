using System.Windows;
using System.Windows.Controls;
using AwaitLab;

var next = new Button { Content = "Next" };
foreach (int ms in new[] { 200, 800, 950, 1500 }) Simulate.Click(next, afterMs: ms);

foreach (string step in new[] { "Load paper", "Close the lid", "Press Start" })
{
    Console.WriteLine($"{step}, then click Next");
    await ClickedAsync(next);
    await Task.Delay(350); // the printer checks that you did
}
Console.WriteLine("Ready to print");

async Task ClickedAsync(Button button)
{
    var source = new TaskCompletionSource(
        TaskCreationOptions.RunContinuationsAsynchronously);
    void OnClick(object sender, RoutedEventArgs e) => source.TrySetResult();

    button.Click += OnClick;
    try { await source.Task; }
    finally { button.Click -= OnClick; }
}
