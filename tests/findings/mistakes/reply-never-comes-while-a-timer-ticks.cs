// ends limit
// deadlock bridging/task-completion-source
// limit
var reply = new TaskCompletionSource<string>(); // <-
using var heartbeat = new Timer(_ => { }, null, 0, 3_600_000);
Console.WriteLine(await reply.Task); // <-
