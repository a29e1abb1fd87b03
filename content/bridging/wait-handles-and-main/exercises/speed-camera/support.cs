public sealed class Camera
{
    /// <summary>An AutoResetEvent, set once for each car.</summary>
    public WaitHandle CarSeen => seen;

    /// <summary>The plate of the latest car.</summary>
    public string ReadPlate() => plate;

    readonly AutoResetEvent seen = new(false);
    volatile string plate;

    internal void Pass(string car)
    {
        plate = car;
        seen.Set();
    }
}

static class Demo
{
    static async Task Main()
    {
        var camera = new Camera();
        var roadside = new Roadside(camera);
        using var stop = new CancellationTokenSource(200);
        try { await roadside.NextPlateAsync(stop.Token); }
        catch (OperationCanceledException) { Console.WriteLine("The operator stops watching."); }

        await Task.Delay(200);
        Console.WriteLine("A car passes, and the operator starts again.");
        camera.Pass("KX19 TRU");
        await Task.Delay(200);
        Task<string> next = roadside.NextPlateAsync(CancellationToken.None);
        await Task.Delay(200);
        Console.WriteLine($"Recorded: {(next.IsCompleted ? await next : "nothing")}");
    }
}
