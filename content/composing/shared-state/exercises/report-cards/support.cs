public record Card(int Number, string Text);

public sealed class Markbook
{
    public async Task<int> GetAsync(string pupil, string subject)
    {
        Pupil known = pupils.FirstOrDefault(each => each.Name == pupil);
        await Task.Delay(known?.ReplyMs ?? 100).ConfigureAwait(false);
        if (known == null) throw new KeyNotFoundException($"{pupil} is not at this school");
        return subject == "maths" ? known.Maths : known.Art;
    }

    private readonly Pupil[] pupils;
    internal Markbook(params Pupil[] pupils) => this.pupils = pupils;
}

internal record Pupil(string Name, int Maths, int Art, int ReplyMs);

static class Demo
{
    static async Task Main()
    {
        var writer = new CardWriter(new Markbook(new Pupil("Mina", 91, 48, 200), new Pupil("Joe", 37, 85, 300)));
        Card[] cards = await Task.WhenAll(writer.WriteAsync("Mina"), writer.WriteAsync("Joe"));
        Console.WriteLine($"Mina's parents get card {cards[0].Number}, {cards[0].Text}");
        Console.WriteLine($"Joe's parents get card {cards[1].Number}, {cards[1].Text}");
    }
}
