// on wpf
// ends limit
// deadlock long-running/polling
// limit
var load = LoadAsync();
while (!load.IsCompleted) Thread.Sleep(TimeSpan.FromHours(1)); // <-
async Task LoadAsync()
{
    await Task.Delay(10); // <-
}
