Func<int> a = () => { Console.Write("a"); return 1; }, b = () => { Console.Write("b"); return 2; };
Func<int>? chain = a + b + a + b;
Console.WriteLine(chain());
chain -= a;
Console.WriteLine(chain!());
Console.WriteLine((chain - (b + a))!());
foreach (Func<int> each in chain.GetInvocationList()) Console.Write(each());
chain -= a + b; chain -= b;
Console.WriteLine($" {chain == null} {a + b == a + b} {a + b == b + a}");
Action broken = () => Console.Write("first ");
broken += () => throw new Exception("second");
broken += () => Console.Write("third");
try { broken(); } catch (Exception e) { Console.WriteLine(e.Message); }
