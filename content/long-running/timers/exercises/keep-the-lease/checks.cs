using AwaitLab;
using Xunit;

public class LeaseChecks
{
    static string Tell(Lease lease) => $"The lease was: {string.Join(", ", lease.History)}.";
    static string Name(Exception error) => error?.GetType().Name ?? "nothing";

    static async Task<Exception> Run(Lease lease, Importer importer)
    {
        Task<Exception> job = Record.ExceptionAsync(() => new TimetableJob(lease, importer).RunAsync());
        Assert.True(await Task.WhenAny(job, Task.Delay(4321)) == job, "After four seconds the import was long over, but RunAsync had not finished.");
        return await job;
    }

    static async Task ReleasedLast(Lease lease)
    {
        bool released = lease.History.Contains("released");
        await Task.Delay(810);
        Assert.True(released, $"RunAsync finished without having released the lease. {Tell(lease)}");
        Assert.True(Array.IndexOf(lease.History, "released") == lease.History.Length - 1, $"Nothing should follow the release. {Tell(lease)}");
    }

    [Fact(DisplayName = "Renews about twice a second, and releases as soon as the import ends")]
    public async Task Renews()
    {
        var lease = new Lease { RenewMs = 17 };
        Exception error = await Run(lease, new Importer { Work = token => Task.Delay(2260, token) });
        var took = Lab.ElapsedMs;
        int renewals = lease.History.Count(what => what == "renewed");
        Assert.True(error == null, $"Nothing went wrong, but RunAsync threw {Name(error)}.");
        Assert.True(lease.History.FirstOrDefault() == "taken", $"The lease must be taken first. {Tell(lease)}");
        Assert.True(renewals is >= 3 and <= 6, $"The import needs 2,260 ms, and the lease was renewed {renewals} times.");
        Assert.True(took < 2480, $"The import ended at 2,260 ms with no renewal under way, but RunAsync went on until {took} ms.");
        await ReleasedLast(lease);
    }

    [Fact(DisplayName = "A renewal that is under way ends before the release")]
    public async Task WaitsForRenewal()
    {
        var lease = new Lease { RenewMs = 730 };
        await Run(lease, new Importer { Work = token => Task.WhenAny(lease.Renewing, Task.Delay(1170)) });
        await ReleasedLast(lease);
    }

    [Fact(DisplayName = "A failed import is reported, and still releases the lease")]
    public async Task ImportFails()
    {
        var lease = new Lease { RenewMs = 370 };
        Exception error = await Run(lease, new Importer { Work = async token => { await Task.Delay(670); throw new FormatException("Route 9 has no stops"); } });
        Assert.True(error is FormatException, $"The import threw FormatException, but RunAsync threw {Name(error)}.");
        await ReleasedLast(lease);
    }

    [Fact(DisplayName = "A lost lease stops the import, and is reported")]
    public async Task LeaseLost()
    {
        var importer = new Importer { Work = token => Task.Delay(2830, token) };
        Exception error = await Run(new Lease { RenewMs = 17, IsLost = true }, importer);
        Assert.True(Lab.ElapsedMs < 1500, $"The first renewal failed, but the job went on without the lease until {Lab.ElapsedMs} ms.");
        Assert.True(importer.Undone, "The lease was lost, and RunAsync finished before the import had stopped and undone its changes.");
        Assert.True(error is LeaseLostException, $"The lease was lost, but RunAsync threw {Name(error)}.");
    }
}
