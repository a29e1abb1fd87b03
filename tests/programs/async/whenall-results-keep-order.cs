static async Task<string> GetAsync(string name, int ms) { await Task.Delay(ms); Console.WriteLine("got " + name); return name; }
string[] results = await Task.WhenAll(GetAsync("slow", 350), GetAsync("fast", 10), GetAsync("middle", 180));
Console.WriteLine(string.Join(",", results));
Console.WriteLine($"{Task.WhenAll().IsCompleted} {(await Task.WhenAll(new List<Task<int>>())).Length}");
Task<int> number = Task.FromResult(1); Task<string> text = Task.FromResult("s");
await Task.WhenAll(number, text);
Console.WriteLine((await Task.WhenAll(number, number)).Length + text.Result);
try { await Task.WhenAll(number, null!); } catch (ArgumentException e) { Console.WriteLine(e.Message); }
