// unfinished-work failure/fire-and-forget
_ = Task.Run(async () => // <-
{
    await Task.Delay(100); // <-
});
Thread.Sleep(10);
