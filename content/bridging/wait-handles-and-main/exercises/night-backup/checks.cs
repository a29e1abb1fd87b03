using AwaitLab;
using Xunit;

public class BackupChecks
{
    static async Task<int> Run(Vault vault)
    {
        Task<int> job = new BackupJob(vault).RunAsync(vault.CopyMs.Keys.ToArray());
        int needed = vault.CopyMs.Values.Max() + 200;
        using var patience = new CancellationTokenSource();
        await Task.WhenAny(job, Task.Delay(needed + 347, patience.Token));
        patience.Cancel();
        Assert.True(job.IsCompleted, $"The slowest copy and the closing need {needed} ms between them, but the job was still running 350 ms after that.");
        Assert.True(!job.IsFaulted, $"The job threw {job.Exception?.InnerException.GetType().Name}, where it should give an exit code.");
        int all = vault.CopyMs.Count;
        Assert.True(vault.Ended == all, $"The job returned, and so the process ended, when {vault.Ended} of {all} copies had ended.");
        Assert.True(vault.ClosedAfter >= 0, "The job returned, and so the process ended, before the vault was closed.");
        Assert.True(vault.ClosedAfter == all, $"The vault began to close when only {vault.ClosedAfter} of {all} copies had ended.");
        return await job;
    }

    [Fact(DisplayName = "Copies everything at once, closes the vault and gives exit code 0")]
    public async Task Succeeds()
    {
        int code = await Run(new Vault { CopyMs = new() { ["mail"] = 700, ["wiki"] = 560 } });
        Assert.True(code == 0, $"Every copy succeeded, but the exit code was {code}.");
    }

    [Fact(DisplayName = "A failed copy gives exit code 1, once the others have ended")]
    public async Task Fails()
    {
        int code = await Run(new Vault { CopyMs = new() { ["mail"] = 150, ["wiki"] = 1300, ["payroll"] = 400 }, Broken = "mail" });
        Assert.True(code == 1, $"One database was unreadable, but the exit code was {code}.");
    }

    [Fact(DisplayName = "No thread is tied up while the copies run")]
    public async Task HoldsNoThread()
    {
        await new BackupJob(new Vault { CopyMs = new() { ["mail"] = 800 } }).RunAsync(["mail"]);
        Assert.True(Lab.ThreadTimeMs < 300, $"A thread was held for {Lab.ThreadTimeMs} ms, only to wait for the copies.");
    }
}
