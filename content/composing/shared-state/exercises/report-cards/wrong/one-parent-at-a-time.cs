// fails: No parent waits for another's card
using System.Text;

public class CardWriter(Markbook marks)
{
    private readonly StringBuilder text = new();
    private int written;

    private readonly SemaphoreSlim slot = new(1);

    public async Task<Card> WriteAsync(string pupil)
    {
        await slot.WaitAsync();
        try { return await WriteAloneAsync(pupil); }
        finally { slot.Release(); }
    }

    private async Task<Card> WriteAloneAsync(string pupil)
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
