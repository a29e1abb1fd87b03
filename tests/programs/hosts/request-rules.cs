// run: {"host":"aspnet"}
// run: {"host":"aspnetcore"}
using AwaitLab;
using Microsoft.AspNetCore.Http;

async void Audit() => await Task.Delay(300);
async Task Show(string name, Task<RequestResult[]> load) =>
    Console.WriteLine($"{name}: {string.Join(", ", (await load).Select(it => it.Error?.Message.Split('.')[0] ?? "ok"))}");

await Show("one fails", Simulate.Requests(3, 0, async index => { await Task.Delay(20); if (index == 1) throw new FormatException("bad input"); }));
await Show("async void in a synchronous handler", Simulate.Requests(1, 0, () => Audit()));
await Show("async void left pending", Simulate.Requests(1, 0, async () => { Audit(); await Task.Delay(20); }));
await Show("async void over in time", Simulate.Requests(1, 0, async () => { Audit(); await Task.Delay(700); }));

Task<bool>? late = null;
async Task<bool> AfterwardsAsync() { await Task.Delay(300); return new HttpContextAccessor().HttpContext == null; }
await Show("work left behind", Simulate.Requests(1, 0, () => { late = AfterwardsAsync(); return Task.CompletedTask; }));
Console.WriteLine($"its request is gone: {await late!}");
