int requests = 0;

string result = await RetryAsync(BookAsync());
Console.WriteLine($"{result}. Requests sent: {requests}");

async Task<string> RetryAsync(Task<string> operation)
{
    for (int attempt = 1; attempt <= 3; attempt++)
    {
        try { return await operation; }
        catch (IOException) { Console.WriteLine($"Attempt {attempt} failed"); }
    }
    return "Gave up";
}

async Task<string> BookAsync()
{
    await Task.Delay(200);
    if (++requests == 1) throw new IOException("connection dropped");
    return "Van booked";
}
