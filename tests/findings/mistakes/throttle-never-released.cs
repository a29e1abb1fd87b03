// deadlock composing/throttling
var throttle = new SemaphoreSlim(3);
var downloads = new List<Task>();
for (int page = 0; page < 5; page++)
{
    await throttle.WaitAsync(); // <-
    downloads.Add(Task.Delay(100));
}
