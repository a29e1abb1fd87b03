// on wpf
// ends deadlock
// deadlock contexts/result-deadlock
_ = Task.Run(async () => { while (true) await Task.Delay(TimeSpan.FromDays(1)); }); // <-
Console.WriteLine(LoadAsync().Result); // <-
async Task<int> LoadAsync()
{
    await Task.Delay(10); // <-
    return 1;
}
