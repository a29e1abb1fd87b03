var upload = new Task(async () =>
{
    await Task.Delay(300);
    Console.WriteLine("The upload really ends");
});

upload.Start();
await upload;
Console.WriteLine("The task has finished");
await Task.Delay(600);
