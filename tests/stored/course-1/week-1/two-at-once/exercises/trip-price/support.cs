// Learners can read this file. Their code can use what is public; only the checks can use what is internal.
public class Agency
{
    internal int FlightPrice = 120;
    internal int HotelPrice = 80;
    internal int Questions;

    public Task<int> FlightAsync() => AnswerAsync(FlightPrice, 600);

    public Task<int> HotelAsync() => AnswerAsync(HotelPrice, 400);

    private async Task<int> AnswerAsync(int price, int ms)
    {
        Interlocked.Increment(ref Questions);
        await Task.Delay(ms);
        return price;
    }
}

static class Demo
{
    static async Task Main() => Console.WriteLine($"The trip costs {await new Trip(new Agency()).PriceAsync()}");
}
