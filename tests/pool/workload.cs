// Reads "STYLE COUNT MS", starts that many tasks at once, and prints how long they took and the pool's thread count.
using System.Diagnostics;

string[] words = Console.ReadLine()!.Split(' ');
string style = words[0];
int count = int.Parse(words[1]), ms = int.Parse(words[2]);

async Task<int> LoadAsync(int latency)
{
    await Task.Delay(latency);
    return 1;
}

Task Start(int latency) => style switch
{
    "await" => Task.Run(() => LoadAsync(latency)),
    "sleep" or "raised-minimum" or "lowered-maximum" => Task.Run(() => Thread.Sleep(latency)),
    "result" or "result-raised-minimum" => Task.Run(() => LoadAsync(latency).Result),
    "pool-hop" => Task.Run(() => Task.Run(() => LoadAsync(latency)).Result),
    "wait-all" => Task.Run(() => Task.WaitAll(LoadAsync(latency), LoadAsync(latency))),
    _ => throw new ArgumentException($"There is no style {style}."),
};

// The first call pays for just-in-time compilation, which is not the pool's doing.
Start(1).Wait();
if (style.EndsWith("raised-minimum")) ThreadPool.SetMinThreads(50, 1);
if (style == "lowered-maximum") ThreadPool.SetMaxThreads(Environment.ProcessorCount, 1);

var watch = Stopwatch.StartNew();
Task.WaitAll(Enumerable.Range(0, count).Select(_ => Start(ms)).ToArray());
Console.WriteLine($"{watch.ElapsedMilliseconds} {ThreadPool.ThreadCount}");
