using System.Windows.Forms;

public sealed class Cloud
{
    /// <summary>Adds an entry to the diary. Fails with an IOException when offline.</summary>
    public async Task SaveAsync(string entry)
    {
        bool offline;
        lock (sent)
        {
            sent.Add(entry);
            offline = sent.Count <= Failures;
        }
        await Task.Delay(SaveMs).ConfigureAwait(false);
        if (offline) throw new IOException("offline");
        Console.WriteLine($"  saved: {entry}");
    }

    readonly List<string> sent = new();
    internal int SaveMs { get; init; } = 620;
    internal int Failures { get; init; }
    internal string[] Sent { get { lock (sent) return sent.ToArray(); } }
}

static class Demo
{
    static async Task Main()
    {
        var form = new DiaryForm(new Cloud());
        form.Entry.Text = "Rain again.";
        form.FormClosed += (_, _) => Console.WriteLine("The window closes.");
        form.Show();
        await Task.WhenAll(CloseAt(100), CloseAt(330));

        async Task CloseAt(int ms)
        {
            await Task.Delay(ms);
            Console.WriteLine("You click the close box.");
            form.Close();
        }
    }
}
