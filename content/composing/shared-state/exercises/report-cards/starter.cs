using System.Text;

public class CardWriter(Markbook marks)
{
    private readonly StringBuilder text = new();
    private int written;

    public async Task<Card> WriteAsync(string pupil)
    {
        text.Clear();
        text.Append($"{pupil}:");
        await AddMarkAsync(pupil, "maths");
        await AddMarkAsync(pupil, "art");

        written++;
        return new Card(written, text.ToString());
    }

    private async Task AddMarkAsync(string pupil, string subject)
    {
        int mark = await marks.GetAsync(pupil, subject);
        text.Append($" {subject} {mark}");
    }
}
