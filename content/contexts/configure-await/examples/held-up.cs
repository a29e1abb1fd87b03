Task backup = BackUpAsync();

Thread.Sleep(1000); // stands in for laying out the page
Console.WriteLine("Layout done");

await backup;
Console.WriteLine("Backed up");

async Task BackUpAsync()
{
    for (int part = 1; part <= 3; part++)
    {
        await Task.Delay(200);
        Console.WriteLine($"  part {part} sent");
    }
}
