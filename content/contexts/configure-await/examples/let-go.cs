Task backup = BackUpAsync();

Thread.Sleep(1000); // stands in for laying out the page
Console.WriteLine("Layout done");

await backup;
Console.WriteLine($"Backed up, says the {Where()}");

async Task BackUpAsync()
{
    for (int part = 1; part <= 3; part++)
    {
        await Task.Delay(200).ConfigureAwait(false);
        Console.WriteLine($"  part {part} sent, says the {Where()}");
    }
}

static string Where() => Thread.CurrentThread.IsThreadPoolThread ? "pool" : "UI thread";
