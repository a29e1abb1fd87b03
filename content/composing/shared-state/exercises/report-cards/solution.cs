using System.Text;

public class CardWriter(Markbook marks)
{
    private int written;

    public async Task<Card> WriteAsync(string pupil)
    {
        // A local variable belongs to one call, and survives its pauses.
        var text = new StringBuilder($"{pupil}:");
        await AddMarkAsync(text, pupil, "maths");
        await AddMarkAsync(text, pupil, "art");

        // The count has to be shared, so it is changed and read in one step.
        // That comes last, so a card that fails uses no number.
        return new Card(Interlocked.Increment(ref written), text.ToString());
    }

    private async Task AddMarkAsync(StringBuilder text, string pupil, string subject)
    {
        int mark = await marks.GetAsync(pupil, subject);
        text.Append($" {subject} {mark}");
    }
}
