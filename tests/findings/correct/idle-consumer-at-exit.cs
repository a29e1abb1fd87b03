var jobs = System.Threading.Channels.Channel.CreateUnbounded<TaskCompletionSource>();
_ = Task.Run(async () => { await foreach (var job in jobs.Reader.ReadAllAsync()) job.SetResult(); });
var done = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
await jobs.Writer.WriteAsync(done);
await done.Task;
