Task all = Task.WhenAll(NorthAsync(), SouthAsync());
try { await all; }
catch (IOException)
{
    Console.WriteLine($"Breakdowns on record: {all.Exception.InnerExceptions.Count}");
}

async Task NorthAsync() => await Task.WhenAll(DriveAsync(100), DriveAsync(200));

Task SouthAsync() => Task.WhenAll(DriveAsync(300), DriveAsync(400));

async Task DriveAsync(int ms)
{
    await Task.Delay(ms);
    throw new IOException("the van broke down");
}
