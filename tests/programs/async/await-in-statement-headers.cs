static async Task<T> Later<T>(T value) { await Task.Yield(); return value; }
for (int i = await Later(0); i < await Later(2); i += await Later(1)) Console.Write(i);
int n = 0;
while (await Later(n++ < 2)) Console.Write("w");
do Console.Write("d"); while (await Later(false));
foreach (char c in await Later("ab")) Console.Write(await Later(c));
switch (await Later(2)) { case 2 when await Later(false): Console.Write("no"); break; case 2: Console.Write("two"); break; }
using (await Later(new Noisy())) Console.Write("using");
Console.WriteLine(await Later(3) switch { 3 => await await Later(Later("nested")), _ => "" });
try { throw await Later(new Exception("thrown")); } catch (Exception e) { Console.WriteLine(e.Message); }

class Noisy : IDisposable { public void Dispose() => Console.WriteLine(" disposed"); }
