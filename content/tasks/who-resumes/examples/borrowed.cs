using System.Diagnostics;

ThreadPool.SetMinThreads(1, 1); // for this experiment only
ThreadPool.SetMaxThreads(1, 1);

var clock = Stopwatch.StartNew();
Task<Thread> job = Task.Run(() =>
{
    while (clock.ElapsedMilliseconds < 700) { } // keeps the processor busy
    return Thread.CurrentThread;
});

await Task.Delay(200);
Thread mine = Thread.CurrentThread;

Console.WriteLine(clock.ElapsedMilliseconds < 700 ? "On time" : "Held up by the job");
Console.WriteLine(mine == await job ? "On the job's old thread" : "On a new thread");
