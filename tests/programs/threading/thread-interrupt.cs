var sleeper = new Thread(() =>
{
    try { Thread.Sleep(Timeout.Infinite); }
    catch (ThreadInterruptedException e) { Console.WriteLine(e.Message); }
    Thread.Sleep(1);
    Console.WriteLine("sleeps again undisturbed");
});
sleeper.Start();
sleeper.Interrupt();
sleeper.Join();
