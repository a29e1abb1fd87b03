using System.Windows.Threading;

Dispatcher loop = Dispatcher.CurrentDispatcher;
Task price = ShowPriceAsync();

_ = loop.InvokeAsync(() => Console.WriteLine("Message A"));
Thread.Sleep(600);
_ = loop.InvokeAsync(() => Console.WriteLine("Message B"));
await price;

async Task ShowPriceAsync()
{
    await Task.Delay(300);
    Console.WriteLine("The method resumes");
}
