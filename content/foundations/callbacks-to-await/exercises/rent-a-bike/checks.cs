using AwaitLab;
using Xunit;

public class RentalChecks
{
    static async Task Expect(BikeService service, string situation, string expectedAnswer, params string[] expectedSteps)
    {
        long start = Lab.ElapsedMs;
        string answer = await new Rentals(service).RentAsync("rider-9");
        long took = Lab.ElapsedMs - start;
        string steps = string.Join(", ", service.Finished.ToArray());
        string expected = string.Join(", ", expectedSteps);
        Assert.True(answer == expectedAnswer, $"When {situation}, the rider was told \"{answer}\", not \"{expectedAnswer}\".");
        Assert.True(steps == expected,
            $"When {situation}, these steps had finished by the time of the answer: [{steps}]. They should be: [{expected}].");
        long needed = expectedSteps.Length * service.StepMs;
        Assert.True(took > needed - 20, $"When {situation}, a step was started before the one before it had finished.");
        Assert.True(took < needed + 100, $"When {situation}, the steps took {needed} ms, but the answer came after {took} ms.");
        await Lab.WhenIdle();
        steps = string.Join(", ", service.Finished.ToArray());
        Assert.True(steps == expected, $"When {situation}, more happened after the answer: [{steps}].");
    }

    [Fact(DisplayName = "Reserves, takes the deposit, unlocks, and then answers")]
    public async Task Rents()
    {
        await Expect(new BikeService { FreeBike = 42, StepMs = 70 }, "every step works", "Enjoy bike 42",
            "reserve for rider-9", "deposit from rider-9", "unlock 42");
        await Expect(new BikeService { FreeBike = 5, StepMs = 3100 }, "the service is slow", "Enjoy bike 5",
            "reserve for rider-9", "deposit from rider-9", "unlock 5");
    }

    [Fact(DisplayName = "Apologises and stops when no bike can be reserved")]
    public Task NoBike() =>
        Expect(new BikeService { FailingStep = "reserve", Reason = "the rack is empty" }, "the reservation fails",
            "Sorry: the rack is empty", "reserve for rider-9");

    [Fact(DisplayName = "Releases the bike when the deposit or the unlocking fails")]
    public async Task Releases()
    {
        await Expect(new BikeService { FreeBike = 8, FailingStep = "deposit", Reason = "card expired" }, "the deposit fails",
            "Sorry: card expired", "reserve for rider-9", "deposit from rider-9", "release 8");
        await Expect(new BikeService { FreeBike = 63, FailingStep = "unlock", Reason = "flat battery" }, "the unlocking fails",
            "Sorry: flat battery", "reserve for rider-9", "deposit from rider-9", "unlock 63", "release 63");
    }

    [Fact(DisplayName = "No thread is tied up between the steps")]
    public async Task HoldsNoThread()
    {
        await new Rentals(new BikeService()).RentAsync("rider-9");
        await new Rentals(new BikeService { FailingStep = "deposit" }).RentAsync("rider-9");
        Assert.True(Lab.ThreadTimeMs < 50, $"A thread was held for {Lab.ThreadTimeMs} ms, only to wait for the bike service.");
    }
}
