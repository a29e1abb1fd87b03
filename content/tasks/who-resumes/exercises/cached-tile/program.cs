string cached = "harbour";

await ShowAsync("harbour");
Say("between");
await ShowAsync("airport");
Say("at the end");

async Task ShowAsync(string tile)
{
    if (tile != cached) await Task.Delay(300);
    else await Task.CompletedTask;
    Say(tile);
}

void Say(string what) => Console.WriteLine(
    $"{what}: {(Thread.CurrentThread.IsThreadPoolThread ? "pool" : "main")}");
