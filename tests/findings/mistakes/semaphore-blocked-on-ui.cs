// on wpf
// deadlock contexts/result-deadlock
var gate = new SemaphoreSlim(1);
var saving = SaveAsync();
gate.Wait(); // <-
async Task SaveAsync()
{
    await gate.WaitAsync(); // <-
    await Task.Delay(10); // <-
    gate.Release();
}
