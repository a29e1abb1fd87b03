Task both = Task.WhenAll(FailAsync("No paper", 100), FailAsync("No ink", 400));
try
{
    await both;
}
catch (Exception e)
{
    Console.WriteLine($"Caught {e.GetType().Name}: {e.Message}");
    Console.WriteLine($"The task holds {both.Exception.InnerExceptions.Count} exceptions");
}

async Task FailAsync(string why, int ms)
{
    await Task.Delay(ms);
    throw new IOException(why);
}
