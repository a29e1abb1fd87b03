using AwaitLab;

public sealed class DoorSign
{
    /// <summary>Throws an IOException if the sign does not answer.</summary>
    public async Task ShowAsync(string name)
    {
        int redrawMs;
        lock (given)
        {
            given.Add(name);
            redrawMs = given.Count == 1 ? FirstMs : LaterMs;
            Overlapped |= ++busy > 1;
        }
        await Task.Delay(redrawMs).ConfigureAwait(false);
        lock (given) busy--;
        if (name == FailsOn) throw new IOException("The sign did not answer.");
        Console.WriteLine($"  the door says: {name}");
    }

    internal int FirstMs { get; init; } = 900;
    internal int LaterMs { get; init; } = 300;
    internal string FailsOn { get; init; }
    internal bool Overlapped { get; private set; }
    internal string Given { get { lock (given) return string.Join(", ", given); } }
    private readonly List<string> given = new();
    private int busy;
}

static class Demo
{
    static async Task Main()
    {
        var theatre = new TheatreWindow(new DoorSign(), ["Abara", "Brandt", "Costa"]);
        Console.WriteLine("The nurse clicks Next three times.");
        for (int click = 0; click < 3; click++) Simulate.Click(theatre.Next, click * 150);
        await Task.Delay(1800);
        Console.WriteLine($"The window says: {theatre.Patient.Text}");
    }
}
