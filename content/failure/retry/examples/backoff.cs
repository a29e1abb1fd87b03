using System.Diagnostics;

var outage = Stopwatch.StartNew();
Console.WriteLine(await RetryAsync(() => BookAsync()));

async Task<T> RetryAsync<T>(Func<Task<T>> operation)
{
    for (int attempt = 1, wait = 500; ; attempt++, wait *= 2)
    {
        try
        {
            return await operation();
        }
        catch (IOException) when (attempt < 4)
        {
            Console.WriteLine($"Attempt {attempt} failed; waiting {wait} ms");
            await Task.Delay(wait);
        }
    }
}

async Task<string> BookAsync()
{
    await Task.Delay(100);
    return outage.ElapsedMilliseconds > 2500 ? "Van booked" : throw new IOException();
}
