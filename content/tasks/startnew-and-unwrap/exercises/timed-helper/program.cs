var stitching = await InBackground("stitch", async () =>
{
    Console.WriteLine("Reading the photos");
    Thread.Sleep(200);
    Console.WriteLine("Sending them off");
    await Task.Delay(400);
    Console.WriteLine("The panorama is back");
});
Console.WriteLine("After the first await");
await stitching;
Console.WriteLine("After the second await");

async Task<T> InBackground<T>(string name, Func<T> job)
{
    T result = await Task.Run(job);
    Console.WriteLine($"Log: {name} has finished");
    return result;
}
