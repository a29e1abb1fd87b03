foreach (IProbe probe in new IProbe[] { new WebProbe(), new DiskProbe() })
{
    try
    {
        string state = await probe.RunAsync().WaitAsync(TimeSpan.FromMilliseconds(200));
        Console.WriteLine($"{probe}: {state}");
    }
    catch (TimeoutException) { Console.WriteLine($"{probe}: too slow"); }
}

interface IProbe { Task<string> RunAsync(); }

class WebProbe : IProbe
{
    public async Task<string> RunAsync()
    {
        await Task.Delay(600);
        return "healthy";
    }
}

class DiskProbe : IProbe
{
    public Task<string> RunAsync()
    {
        Thread.Sleep(600);
        return Task.FromResult("healthy");
    }
}
