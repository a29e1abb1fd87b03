using System.Windows.Controls;
using AwaitLab;

var help = new Button { Content = "Help" };
help.Click += (sender, e) => Console.WriteLine("The click is handled");
Simulate.Click(help, afterMs: 100);

Task price = ShowPriceAsync();
Thread.Sleep(600);
await price;

async Task ShowPriceAsync()
{
    await Task.Delay(300);
    Console.WriteLine("The method resumes");
}
