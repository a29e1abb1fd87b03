static async ValueTask<int> HalfAsync(int n) { if (n % 2 != 0) throw new ArgumentException("odd"); if (n > 10) await Task.Delay(5); return n / 2; }
static async ValueTask PauseAsync(CancellationToken token) => await Task.Delay(1, token);
Console.WriteLine(await HalfAsync(4) + await HalfAsync(20).ConfigureAwait(false));
ValueTask<int> failed = HalfAsync(3);
Console.WriteLine($"{failed.IsFaulted} {PauseAsync(new CancellationToken(true)).IsCanceled}");
try { _ = failed.Result; } catch (Exception e) { Console.WriteLine(e.GetType().Name); }
Func<int, ValueTask<string>> describe = async n => $"half is {await HalfAsync(n)}";
ValueTask<string> kept = describe(30).Preserve();
Console.WriteLine(await kept + ", " + await kept);
try { await ValueTask.FromException(new IOException("io")); } catch (IOException e) { Console.WriteLine(e.Message); }
