class Program
{
    static volatile bool stop;
    static int payload, ready;
    static void Main()
    {
        var spinner = new Thread(() => { while (!stop) { } payload = 7; Volatile.Write(ref ready, 1); });
        spinner.Start();
        Thread.Sleep(30);
        stop = true;
        SpinWait.SpinUntil(() => Volatile.Read(ref ready) == 1);
        Console.WriteLine(payload + " " + SpinWait.SpinUntil(() => false, 10));
    }
}
