using System.Diagnostics;

string[] photos = ["heron", "otter"];

var first = await Task.Run(() => photos.Select(Sharpen));
Console.WriteLine(string.Join(", ", first));

var second = await Task.Run(() => photos.Select(Sharpen).ToList());
Console.WriteLine(string.Join(", ", second));

Console.WriteLine(await Task.FromResult(Sharpen("stoat")));

static string Sharpen(string photo)
{
    var clock = Stopwatch.StartNew();
    while (clock.ElapsedMilliseconds < 200) { } // keeps the processor busy
    return $"{photo} on the {(Thread.CurrentThread.IsThreadPoolThread ? "pool" : "UI")}";
}
