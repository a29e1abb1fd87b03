static async Task<int> N(int n) { await Task.Yield(); Console.Write($"<{n}>"); return n; }
int x = 1;
async Task<int> Change() { await Task.Yield(); x = 100; return 1; }
x += await Change();
Console.WriteLine(x);
Console.WriteLine(x + await Change() + x);
int[] slots = new int[3];
slots[await N(1)] += await N(2) * await N(3);
Console.WriteLine(string.Join(",", slots));
Console.WriteLine(await N(0) > 0 && await N(9) > 0 ? await N(8) : -await N(4));
Console.WriteLine($"{await N(5),3}|{(await N(6), new List<int> { await N(7) }[0])}");
string? missing = null;
Console.WriteLine(missing?.PadLeft(await N(9)) ?? (await N(1)).ToString());
