// value-task-reused api-design/value-task
ValueTask<int> price = PriceAsync();
Console.WriteLine(await price); // <-
Console.WriteLine(await price); // <-
async ValueTask<int> PriceAsync() { await Task.Delay(10); return 5; }
