var dispatcher = System.Windows.Application.Current.Dispatcher;

await LoadAsync("Direct call");
await Task.Run(() => LoadAsync("In Task.Run"));
await Task.Run(async () => await dispatcher.InvokeAsync(() => Say("In InvokeAsync")));
Say("The handler ends");

async Task LoadAsync(string how)
{
    Say($"{how}, before");
    await Task.Delay(300);
    Say($"{how}, after");
}

void Say(string what) => Console.WriteLine(
    $"{what}: {(Thread.CurrentThread.IsThreadPoolThread ? "pool thread" : "UI thread")}");
