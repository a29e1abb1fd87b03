// fails: Cards that finish together get different numbers
public class CardWriter(Markbook marks)
{
    private int written;

    public async Task<Card> WriteAsync(string pupil)
    {
        int maths = await marks.GetAsync(pupil, "maths");
        int art = await marks.GetAsync(pupil, "art");
        Interlocked.Increment(ref written);
        return new Card(written, $"{pupil}: maths {maths} art {art}");
    }
}
