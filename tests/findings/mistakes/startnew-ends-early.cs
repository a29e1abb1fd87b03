// unfinished-work tasks/startnew-and-unwrap
await Task.Factory.StartNew(async () => // <-
{
    await Task.Delay(10); // <-
});
