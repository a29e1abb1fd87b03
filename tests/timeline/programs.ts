/** Browser tests use these too, and cannot import the engine. */
export const hang = `string theme = LoadAsync().Result;
async Task<string> LoadAsync()
{
    await Task.Delay(300);
    return "dark";
}`;

export const locks = `object a = new(), b = new();
var first = Task.Run(() => { lock (a) { Thread.Sleep(50);
  lock (b) { } } });
var second = Task.Run(() => { lock (b) { Thread.Sleep(80);
  lock (a) { } } });
Task.WaitAll(first, second);`;

export const race = `int count = 0;
var work = Task.Run(() => { count = 1; });
await Task.Delay(50);
Console.WriteLine(count);
await work;`;

export const crowd = (count: number): string => `await Task.WhenAll(Enumerable.Range(0, ${count}).Select(Fetch));
async Task Fetch(int i) => await Task.Delay(100 + i % 400);`;

export const starved = `await Task.WhenAll(Enumerable.Range(0, 30).Select(i => Task.Run(() => Load().Result)));
async Task<int> Load() { await Task.Delay(200); return 1; }`;
