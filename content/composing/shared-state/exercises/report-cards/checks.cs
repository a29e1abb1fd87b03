using AwaitLab;
using Xunit;

public class CardChecks
{
    static Task<Card[]> WriteTogether(params Pupil[] pupils)
    {
        var writer = new CardWriter(new Markbook(pupils));
        return Task.WhenAll(pupils.Select(pupil => writer.WriteAsync(pupil.Name)));
    }

    [Fact(DisplayName = "Each card has its own pupil's marks")]
    public async Task KeepsCardsApart()
    {
        Card[] cards = await WriteTogether(new Pupil("Una", 64, 70, 350), new Pupil("Ben", 55, 93, 100));
        Assert.True(cards[0].Text == "Una: maths 64 art 70", $"Una's card should say \"Una: maths 64 art 70\", but it says \"{cards[0].Text}\".");
        Assert.True(cards[1].Text == "Ben: maths 55 art 93", $"Ben's card should say \"Ben: maths 55 art 93\", but it says \"{cards[1].Text}\".");
    }

    [Fact(DisplayName = "Cards that finish together get different numbers")]
    public async Task NumbersOnce()
    {
        Card[] cards = await WriteTogether(new Pupil("Zoe", 80, 41, 200), new Pupil("Ali", 72, 66, 200));
        string numbers = string.Join(" and ", cards.Select(card => card.Number).Order());
        Assert.True(numbers == "1 and 2", $"A new writer's first two cards were numbered {numbers}.");
    }

    [Fact(DisplayName = "A card that fails uses no number")]
    public async Task SkipsNoNumber()
    {
        var writer = new CardWriter(new Markbook(new Pupil("Kai", 59, 77, 150)));
        Task<Card> stranger = writer.WriteAsync("Nobody"), known = writer.WriteAsync("Kai");
        Exception error = await Record.ExceptionAsync(() => stranger);
        Card card = await known;
        Assert.True(error != null, "The markbook threw for a pupil who is not at the school, but WriteAsync still gave a card.");
        Assert.True(card.Number == 1, $"One card failed and one was written. It should be number 1, but it is number {card.Number}.");
    }

    [Fact(DisplayName = "No parent waits for another's card")]
    public async Task Overlaps()
    {
        await WriteTogether(new Pupil("Pia", 88, 52, 500), new Pupil("Dan", 46, 61, 440));
        Assert.True(Lab.ElapsedMs < 1400, $"The slower of two cards needs 1000 ms, but together they took {Lab.ElapsedMs} ms.");
    }
}
