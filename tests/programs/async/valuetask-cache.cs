var cache = new Dictionary<string, int>();
ValueTask<int> GetAsync(string key) => cache.TryGetValue(key, out int hit) ? new ValueTask<int>(hit) : new ValueTask<int>(LoadAsync(key));
async Task<int> LoadAsync(string key) { await Task.Delay(100); return cache[key] = key.Length; }
for (int i = 0; i < 2; i++)
{
    ValueTask<int> pending = GetAsync("four");
    Console.WriteLine($"{pending.IsCompletedSuccessfully} {await pending}");
}
Console.WriteLine($"{await default(ValueTask<int>)} {ValueTask.CompletedTask.IsCompleted} {ValueTask.FromResult("text")} {GetAsync("four").Result}");
Console.WriteLine((await Task.WhenAll(GetAsync("four").AsTask(), GetAsync("three").AsTask())).Sum());
