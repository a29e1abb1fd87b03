// expect: {"host":"console","outcomes":["completed"],"prints":["12"],"race":false,"findings":[]}
// expect: {"host":"winforms","outcomes":["completed"],"prints":["12"],"race":false,"findings":[]}
using System.Threading.Channels;

var channel = Channel.CreateBounded<int>(1);
Task producer = Task.Run(async () =>
{
    await channel.Writer.WriteAsync(1);
    await channel.Writer.WriteAsync(2);
    channel.Writer.Complete();
});
await foreach (int item in channel.Reader.ReadAllAsync()) Console.Write(item);
await producer;
