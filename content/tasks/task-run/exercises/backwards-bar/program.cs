IProgress<int> progress = new Progress<int>(percent => Console.WriteLine($"{percent}%"));

await Task.Run(() =>
{
    progress.Report(50);
    progress.Report(100);
});
Console.WriteLine("Exported");
await Task.Delay(500); // the tool goes on to other things
