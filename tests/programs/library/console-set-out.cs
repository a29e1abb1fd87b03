TextWriter original = Console.Out;
var captured = new StringWriter();
Console.SetOut(captured);
await Task.Run(() => Console.WriteLine("hidden {0}", 1));
Console.SetOut(original);
Console.Write(captured.ToString().ToUpper());
