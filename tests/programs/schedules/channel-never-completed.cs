// expect: {"host":"console","outcomes":["deadlock"],"race":false}
// expect: {"host":"aspnet","outcomes":["deadlock"],"race":false}
// expect: {"host":"wpf","outcomes":["deadlock"],"race":false}
using System.Threading.Channels;

var channel = Channel.CreateUnbounded<int>();
Task producer = Task.Run(() => channel.Writer.TryWrite(1));
await foreach (int item in channel.Reader.ReadAllAsync()) Console.WriteLine(item);
await producer;
