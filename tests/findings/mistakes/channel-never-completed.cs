// deadlock long-running/pipelines
using System.Threading.Channels;
var orders = Channel.CreateUnbounded<int>();
var consumer = Task.Run(async () => // <-
{
    await foreach (int order in orders.Reader.ReadAllAsync()) Console.WriteLine(order); // <-
});
await orders.Writer.WriteAsync(1);
await consumer; // <-
