// deadlock composing/locks-and-await
var sync = new object();
lock (sync) // <-
{
    LogAsync().Wait(); // <-
}
async Task LogAsync()
{
    await Task.Delay(10);
    lock (sync) { } // <-
}
