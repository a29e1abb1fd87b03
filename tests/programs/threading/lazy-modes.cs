int calls = 0;
var shared = new Lazy<int>(() => { Thread.Sleep(20); return Interlocked.Increment(ref calls); });
Console.WriteLine(shared);
Console.WriteLine(string.Join("", await Task.WhenAll(Task.Run(() => shared.Value), Task.Run(() => shared.Value))) + " " + shared);
foreach (var mode in new[] { LazyThreadSafetyMode.ExecutionAndPublication, LazyThreadSafetyMode.PublicationOnly })
{
    int tries = 0;
    var flaky = new Lazy<string>(() => ++tries == 1 ? throw new IOException("first try") : "second try", mode);
    for (int i = 0; i < 2; i++) { try { Console.WriteLine(flaky.Value); } catch (IOException e) { Console.WriteLine("failed: " + e.Message); } }
}
Lazy<int>? circular = null;
circular = new Lazy<int>(() => circular!.Value);
try { _ = circular.Value; } catch (InvalidOperationException e) { Console.WriteLine(e.Message); }
