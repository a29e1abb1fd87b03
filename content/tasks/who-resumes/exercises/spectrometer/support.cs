public sealed class Spectrometer
{
    public Session Open()
    {
        Interlocked.Increment(ref OpenSessions);
        return new Session(this) { Trips = Server?.Trips ?? 0 };
    }

    internal int OpenSessions;
    internal string Gamble; // a call that came after a wait, on the right thread or not
    internal string Misuse;
    internal LabServer Server { get; init; }
    internal int Lamp { get; init; } = 7;
}

public sealed class Session : IDisposable
{
    private readonly Thread owner = Thread.CurrentThread;
    private readonly Spectrometer device;
    private string sample = "";
    private int wavelength;
    private bool closed;

    internal Session(Spectrometer device) => this.device = device;
    internal int Trips { get; init; }

    public void Load(string sample) { Verify("Load"); this.sample = sample; }
    public void Tune(int wavelength) { Verify("Tune"); this.wavelength = wavelength; }
    public int Read() { Verify("Read"); return sample.Length * wavelength + device.Lamp; }

    public void Dispose()
    {
        if (closed) return;
        Verify("Dispose");
        closed = true;
        Interlocked.Decrement(ref device.OpenSessions);
    }

    private void Verify(string call)
    {
        ObjectDisposedException.ThrowIf(closed, this);
        if (device.Server?.Trips > Trips) device.Gamble ??= call;
        if (Thread.CurrentThread == owner) return;
        device.Misuse ??= $"{call} was called by a thread that did not open the session.";
        throw new InvalidOperationException(device.Misuse);
    }
}

public sealed class LabServer
{
    public async Task<int> GetWavelengthAsync(string sample)
    {
        await Task.Delay(ReplyMs);
        Interlocked.Increment(ref Trips);
        return Wavelength;
    }

    public async Task StoreAsync(string sample, int reading)
    {
        await Task.Delay(ReplyMs);
        Interlocked.Increment(ref Trips);
        Stored = $"{sample} = {reading}";
    }

    internal int ReplyMs { get; init; } = 300;
    internal int Wavelength { get; init; } = 540;
    internal string Stored = "nothing";
    internal int Trips;
}

static class Demo
{
    static async Task Main()
    {
        var assay = new Assay(new Spectrometer(), new LabServer());
        Console.WriteLine("Measuring the river water");
        Console.WriteLine($"The reading is {await assay.MeasureAsync("river water")}");
    }
}
