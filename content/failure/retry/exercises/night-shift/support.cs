public sealed class DepotLink
{
    public async Task SignInAsync(CancellationToken token)
    {
        await Task.Delay(100, token);
        lock (attempts) signedIn = true;
    }

    /// <summary>Fails with an IOException. When cancelled, it takes a moment to hang up.</summary>
    public async Task UploadAsync(string depot, CancellationToken token)
    {
        token.ThrowIfCancellationRequested();
        int ms;
        lock (attempts)
        {
            if (!signedIn) mishap ??= $"An upload to {depot} began while the job was not signed in.";
            ms = Plan[depot][Math.Min(Attempts(depot), Plan[depot].Length - 1)];
            attempts.Add(depot);
            active++;
        }
        try
        {
            await Task.Delay(ms, token);
            if (Broken.Contains(depot)) throw new IOException($"{depot} has no disk space");
        }
        catch (OperationCanceledException)
        {
            await Task.Delay(200);
            throw;
        }
        finally
        {
            lock (attempts) active--;
        }
    }

    public async Task SignOutAsync(CancellationToken token)
    {
        lock (attempts)
            if (active > 0) mishap ??= $"The job began to sign out with uploads still under way ({active} of them).";
        await Task.Delay(150, token);
        lock (attempts) signedIn = false;
    }

    private readonly List<string> attempts = new();
    private bool signedIn;
    private int active;
    private string mishap;

    // How long each attempt at each depot takes.
    internal Dictionary<string, int[]> Plan { get; } = new();
    internal string[] Broken { get; init; } = [];
    internal int Attempts(string depot) { lock (attempts) return attempts.Count(each => each == depot); }
    internal string Mishap { get { lock (attempts) return mishap ?? (signedIn ? "The job ended while it was still signed in." : null); } }
}

static class Demo
{
    static async Task Main()
    {
        var link = new DepotLink { Broken = ["Quay"] };
        link.Plan["Hill"] = [300];
        link.Plan["Quay"] = [500];
        link.Plan["Moor"] = [9000, 400];
        Console.WriteLine("Hill is fine, Quay has no disk space, and Moor hangs once.");
        List<string> missed = await new NightShift(link).RunAsync(["Hill", "Quay", "Moor"], CancellationToken.None);
        Console.WriteLine($"Depots without routes: [{string.Join(", ", missed)}]");
        Console.WriteLine(link.Mishap ?? "Signed out cleanly.");
        await Task.Delay(2500);
        Console.WriteLine("The process is still alive in the morning.");
    }
}
