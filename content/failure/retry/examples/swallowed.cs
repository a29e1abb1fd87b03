using var user = new CancellationTokenSource(200); // presses Cancel at 200 ms
Console.WriteLine(await BookAsync(user.Token));

async Task<string> BookAsync(CancellationToken token)
{
    for (int attempt = 1; attempt <= 3; attempt++)
    {
        try
        {
            await Task.Delay(600, token); // the request
            return "Van booked";
        }
        catch (Exception)
        {
            Console.WriteLine($"Attempt {attempt} failed");
            if (attempt < 3) await Task.Delay(500 * attempt);
        }
    }
    return "Sorry, the courier is down";
}
