// value-task-reused api-design/value-task
// unhandled-exception api-design/value-task
var orders = System.Threading.Channels.Channel.CreateUnbounded<int>();
ValueTask<int> next = orders.Reader.ReadAsync();
orders.Writer.TryWrite(1);
await next; // <-
Console.WriteLine(next.Result); // <-
