public sealed class FingerprintReader
{
    // Lights the sensor and returns. Later, one of the two actions is called.
    public void Start(Action<string> captured, Action<Exception> failed)
    {
        lock (gate) (this.captured, this.failed, lit) = (captured, failed, true);
    }

    // Turns the sensor off, whoever is using it. A report may already be on its way.
    public void Stop()
    {
        lock (gate) lit = false;
    }

    readonly object gate = new();
    Action<string> captured;
    Action<Exception> failed;
    bool lit;
    [ThreadStatic] internal static bool InCallback;

    internal bool IsLit { get { lock (gate) return lit; } }

    internal void Report(string print, Exception error = null)
    {
        Action<string> onPrint;
        Action<Exception> onError;
        lock (gate) (onPrint, onError, lit) = (captured, failed, false);
        InCallback = true;
        try
        {
            if (error == null) onPrint?.Invoke(print);
            else onError?.Invoke(error);
        }
        finally { InCallback = false; }
    }
}

static class Demo
{
    static async Task Main()
    {
        var reader = new FingerprintReader();
        var panel = new DoorPanel(reader);
        await Visit("A clean finger", _ => reader.Report("whorl-17"));
        await Visit("A wet finger", _ => reader.Report(null, new IOException("smudged")));
        await Visit("A visitor who leaves", cancel => cancel.Cancel());

        async Task Visit(string who, Action<CancellationTokenSource> happen)
        {
            using var cancel = new CancellationTokenSource();
            Task<string> capture = panel.CaptureAsync(cancel.Token);
            await Task.Delay(200);
            happen(cancel);
            await Task.Delay(200);
            string state = capture.IsCompleted ? $"{capture.Status}" : "still waiting";
            Console.WriteLine($"{who}: {state}, sensor {(reader.IsLit ? "on" : "off")}");
            _ = capture.Exception;
        }
    }
}
