public class CardWriter(Markbook marks)
{
    private readonly object sync = new();
    private int written;

    public async Task<Card> WriteAsync(string pupil)
    {
        int[] both = await Task.WhenAll(marks.GetAsync(pupil, "maths"), marks.GetAsync(pupil, "art"));
        lock (sync) return new Card(++written, $"{pupil}: maths {both[0]} art {both[1]}");
    }
}
