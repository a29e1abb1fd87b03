public interface IDraftStore
{
    // A save that fails faults the task with an IOException.
    Task SaveAsync(string text);
}

// With no delay, its task has finished by the time that it is returned.
sealed class DraftStore : IDraftStore
{
    public async Task SaveAsync(string text)
    {
        lock (saved) Overlapped |= ++underWay > 1;
        await Task.Delay(DelayMs).ConfigureAwait(false);
        lock (saved)
        {
            underWay--;
            if (text.Contains("offline")) throw new IOException("There is no network.");
            saved.Add(text);
        }
        Console.WriteLine($"  the store has \"{text}\"");
    }

    internal int DelayMs { get; init; }
    internal bool Overlapped { get; private set; }
    internal string Saved { get { lock (saved) return string.Join(", ", saved); } }

    private readonly List<string> saved = [];
    private int underWay;
}

static class Demo
{
    static async Task Main()
    {
        foreach (int delayMs in new[] { 100, 0 })
        {
            Console.WriteLine($"With a store that takes {delayMs} ms:");
            var saver = new Autosaver(new DraftStore { DelayMs = delayMs });
            foreach (string text in new[] { "Dear", "Dear Sir", "Dear Sir or Madam" })
            {
                saver.Changed(text);
                await Task.Delay(250);
            }
        }
    }
}
