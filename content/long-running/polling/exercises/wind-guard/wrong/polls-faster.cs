// fails: The shortest lull lets a waiting sprayer go
public class WindGuard
{
    private const int StrongestSafeKmh = 15;

    private volatile bool windy;

    public void Report(int kmh)
    {
        windy = kmh > StrongestSafeKmh;
    }

    public async Task WaitForCalmAsync()
    {
        while (windy)
        {
            await Task.Delay(47);
        }
    }
}
