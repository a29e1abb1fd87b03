var microphone = new Microphone();
microphone.Start();
await Task.Delay(500);
microphone.Stop();

class Microphone
{
    private Thread owner;

    public void Start()
    {
        owner = Thread.CurrentThread;
        Console.WriteLine("Recording");
    }

    public void Stop() => Console.WriteLine(
        Thread.CurrentThread == owner ? "Saved" : "Lost: stopped by the wrong thread");
}
