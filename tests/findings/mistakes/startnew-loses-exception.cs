// unobserved-exception tasks/startnew-and-unwrap
await Task.Factory.StartNew(async () => // <-
{
    await Task.Delay(10);
    throw new IOException("Disk full."); // <-
});
await Task.Delay(100);
