int started = 0;
async Task<int> LoadAsync(int id) { Console.WriteLine($"load {id} (#{++started})"); await Task.Delay(5); return id; }
IEnumerable<Task<int>> tasks = new[] { 1, 2 }.Select(async id => await LoadAsync(id) * 2);
Console.WriteLine("nothing has started");
await Task.WhenAll(tasks);
foreach (var task in tasks) Console.WriteLine(await task);
