using AwaitLab;
using Xunit;

public class BookingChecks
{
    static Task<string> BookAsync(string room, string member) => Outside.Outcome(() => Bookings.BookAsync(room, member));

    static Task<string> Book(string room, string member) => Outside.Outcome(async () => Bookings.Book(room, member));

    static void ExpectOneWinner(string room, string[] members, string[] outcomes)
    {
        Assert.True(outcomes.Order().SequenceEqual(new[] { "no exception", "RoomTakenException" }.Order()),
            $"{members[0]} and {members[1]} both asked for the {room}, and just one should be refused. {members[0]}'s call ended with {outcomes[0]}, and {members[1]}'s with {outcomes[1]}.");
        string winner = members[Array.IndexOf(outcomes, "no exception")];
        Assert.True(Outside.Log == $"saved {room} for {winner}, sent \"{winner} has the {room}\"",
            $"{winner} got the {room}, which should be saved and confirmed once. What happened was: {Outside.Log}.");
    }

    [Fact(DisplayName = "Two calls of BookAsync let a room once, and hold no thread")]
    public async Task TwoAsync()
    {
        Outside.DatabaseMs = 450;
        Task<string> first = BookAsync("Hall", "Ada");
        await Task.Delay(130);
        ExpectOneWinner("Hall", ["Ada", "Bo"], await Task.WhenAll(first, BookAsync("Hall", "Bo")));
        Assert.True(Lab.ThreadTimeMs < 350, $"Threads were held for {Lab.ThreadTimeMs} ms, for the database or for their turn.");
    }

    [Fact(DisplayName = "The kiosk can ask while BookAsync is under way")]
    public async Task Mixed()
    {
        Outside.DatabaseMs = 300;
        Task<string> first = BookAsync("Loft", "Cy");
        await Task.Delay(130);
        ExpectOneWinner("Loft", ["Cy", "Di"], await Task.WhenAll(first, Book("Loft", "Di")));
    }

    [Fact(DisplayName = "The kiosk can ask while another BookAsync waits its turn")]
    public async Task Queued()
    {
        Outside.DatabaseMs = 150;
        Task<string> first = BookAsync("Hall", "Ada");
        await Task.Delay(40);
        Task<string> second = BookAsync("Hall", "Bo");
        await Task.Delay(40);
        string kiosk = await Book("Garden", "Cy");
        Assert.True(kiosk == "no exception" && Outside.Log.Contains("sent \"Cy has the Garden\""),
            $"The Garden was free, but when Book ended, with {kiosk}, this had happened: {Outside.Log}.");
        Assert.True(Outside.Blocked.ContainsKey(Environment.CurrentManagedThreadId), "Book no longer makes blocking database calls on its caller's thread.");
        await Task.WhenAll(first, second);
    }

    [Fact(DisplayName = "A booking that fails does not stop the next")]
    public async Task Recovers()
    {
        Outside.DownFor = "Cellar";
        foreach (var (method, room) in new[] { ("BookAsync", "Studio"), ("Book", "Annexe") })
        {
            string failed = await (method == "Book" ? Book("Cellar", "Ed") : BookAsync("Cellar", "Ed"));
            Assert.True(failed == "IOException", $"The database failed with an IOException, but the caller of {method} got {failed}.");
            Task<string> next = BookAsync(room, "Flo");
            Assert.True(await Task.WhenAny(next, Task.Delay(5000)) == next, $"After {method} had failed, the next booking never got its turn.");
            Assert.True(Outside.Log.Contains($"saved {room} for Flo"), $"After {method} had failed, the next booking was not saved. It ended with {await next}.");
        }
    }
}
