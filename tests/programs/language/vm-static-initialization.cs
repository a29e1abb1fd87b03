Console.WriteLine("start");
Precise.Touch();
Console.WriteLine("between");
Relaxed.Touch();
Console.WriteLine("before the field");
Console.WriteLine(Relaxed.Value);
new Derived();
Console.WriteLine(First.Value + " " + Second.Value);
PerType<int>.Count++;
PerType<int>.Count++;
PerType<(int a, int b)>.Count++;
Console.WriteLine($"{PerType<int>.Count} {PerType<string>.Count} {PerType<(int, int)>.Count}");

Local.Value++;
var thread = new Thread(() => Console.WriteLine("other thread " + Local.Value));
thread.Start();
thread.Join();
Console.WriteLine("this thread " + Local.Value);

var readers = Enumerable.Range(0, 3).Select(_ => Task.Run(() => Slow.Value)).ToArray();
Console.WriteLine(string.Join(",", await Task.WhenAll(readers)));

static class Log { public static int Say(string text) { Console.WriteLine(text); return text.Length; } }
class Precise { static Precise() => Log.Say("precise"); public static void Touch() => Log.Say("touch precise"); }
class Relaxed { public static int Value = Log.Say("relaxed"); public static void Touch() => Log.Say("touch relaxed"); }
class Base { static Base() => Log.Say("static base"); public int Own = Log.Say("base field"); }
class Derived : Base { static Derived() => Log.Say("static derived"); public int Extra = Log.Say("derived field"); }
class First { public static int Value; static First() => Value = Second.Value + 1; }
class Second { public static int Value; static Second() => Value = First.Value + 10; }
class PerType<T> { public static int Count; }
class Local { [ThreadStatic] public static int Value; static Local() => Value = 5; }
class Slow { public static int Value; static Slow() { Log.Say("slow"); Thread.Sleep(50); Value = 42; } }
