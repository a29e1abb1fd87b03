using AwaitLab;
using Xunit;

public class BookingChecks
{
    [Fact(DisplayName = "A customer who pays keeps the locker")]
    public async Task Books()
    {
        foreach (var (card, vacant, replyMs) in new[] { ("4417", "A2", 200), ("9031", "F15", 1300) })
        {
            var wall = new LockerWall { Vacant = vacant };
            var bank = new Bank { ReplyMs = replyMs };
            string locker = await new Booking(wall, bank).BookAsync(card);
            Assert.True(bank.Charged == card, $"Card {card} should have been charged once by the time of the answer. Cards charged: [{bank.Charged}].");
            Assert.True(locker == vacant, $"The wall offered locker {vacant}, but the customer was told \"{locker}\".");
            await Lab.WhenIdle();
            Assert.True(wall.Held == 1, $"The customer paid for one locker, but the wall holds {wall.Held}.");
        }
        Assert.True(Lab.ThreadTimeMs < 300, $"A thread was held for {Lab.ThreadTimeMs} ms, only to wait.");
    }

    [Fact(DisplayName = "Any failed payment releases the locker, then throws the bank's exception")]
    public async Task Releases()
    {
        foreach (Exception trouble in new Exception[]
            { new TaskCanceledException("no answer"), new DeclinedException("no funds"), new HttpRequestException("bad gateway") })
        {
            var wall = new LockerWall { ReleaseMs = trouble is DeclinedException ? 1100 : 300 };
            var began = Lab.ElapsedMs;
            await ExpectTheBanksException(wall, trouble, $"The bank threw {trouble.GetType().Name}");
            Assert.True(wall.Held == 0, $"The bank threw {trouble.GetType().Name}, and the locker was still held when the caller heard of it.");
            var took = Lab.ElapsedMs - began;
            int due = 500 + wall.ReleaseMs;
            Assert.True(took < due + 400, $"The payment had failed and the locker was free again after {due} ms, but the caller heard only after {took} ms.");
        }
        Assert.True(Lab.ThreadTimeMs < 300, $"A thread was held for {Lab.ThreadTimeMs} ms, only to wait.");
    }

    [Fact(DisplayName = "A failed release does not hide the bank's exception")]
    public async Task KeepsTheCause()
    {
        await ExpectTheBanksException(new LockerWall { GoesOffline = true }, new DeclinedException("card expired"),
            "The bank threw DeclinedException, then the release failed");
    }

    static async Task ExpectTheBanksException(LockerWall wall, Exception trouble, string what)
    {
        string locker = null;
        Exception error = await Record.ExceptionAsync(async () =>
            locker = await new Booking(wall, new Bank { Trouble = trouble }).BookAsync("4417"));
        Assert.True(error != null, $"{what}, but BookAsync succeeded and answered \"{locker}\".");
        Assert.True(error == trouble, $"{what}, but the caller got another exception: {error.GetType().Name} ({error.Message}).");
    }
}
