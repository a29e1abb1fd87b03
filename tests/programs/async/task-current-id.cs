Task<int?>? task = null;
task = new Task<int?>(() => Task.CurrentId);
task.Start();
Console.WriteLine(await task == task.Id);
await Task.Run(async () =>
{
    Console.WriteLine(Task.CurrentId.HasValue);
    await Task.Delay(50);
    Console.WriteLine(Task.CurrentId.HasValue);
});
Console.WriteLine(TaskScheduler.Current == TaskScheduler.Default);
