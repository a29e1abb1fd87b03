using System.Collections.Concurrent;

public sealed class RentalException(string message) : Exception(message);

public sealed class BikeService
{
    public async Task<int> ReserveAsync(string rider)
    {
        await Step($"reserve for {rider}").ConfigureAwait(false);
        return FreeBike;
    }

    public Task TakeDepositAsync(string rider) => Step($"deposit from {rider}");
    public Task UnlockAsync(int bike) => Step($"unlock {bike}");
    public Task ReleaseAsync(int bike) => Step($"release {bike}"); // never fails

    // The same four operations, with callbacks.
    public void Reserve(string rider, Action<int> done, Action<Exception> failed) =>
        Notify(ReserveAsync(rider), () => done(FreeBike), failed);
    public void TakeDeposit(string rider, Action done, Action<Exception> failed) =>
        Notify(TakeDepositAsync(rider), done, failed);
    public void Unlock(int bike, Action done, Action<Exception> failed) =>
        Notify(UnlockAsync(bike), done, failed);
    public void Release(int bike, Action done) => Notify(ReleaseAsync(bike), done, _ => { });

    internal int FreeBike { get; init; } = 17;
    internal int StepMs { get; init; } = 200;
    internal string FailingStep { get; init; } = "none";
    internal string Reason { get; init; } = "";
    internal ConcurrentQueue<string> Finished { get; } = new();

    private async Task Step(string step)
    {
        await Task.Delay(StepMs).ConfigureAwait(false);
        bool fails = step.StartsWith(FailingStep);
        Console.WriteLine(fails ? $"  {step}: {Reason}" : $"  {step}: ok");
        Finished.Enqueue(step);
        if (fails) throw new RentalException(Reason);
    }

    private static void Notify(Task step, Action done, Action<Exception> failed) =>
        step.GetAwaiter().OnCompleted(() =>
        {
            if (step.IsFaulted) failed(step.Exception.InnerException);
            else done();
        });
}

static class Demo
{
    static async Task Main()
    {
        Console.WriteLine(await new Rentals(new BikeService()).RentAsync("rider-1"));
        var jammed = new BikeService { FailingStep = "unlock", Reason = "the lock is jammed" };
        Console.WriteLine(await new Rentals(jammed).RentAsync("rider-2"));
    }
}
