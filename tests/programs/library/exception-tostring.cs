var inner = new IOException("disk full");
var outer = new InvalidOperationException("save failed", inner);
Console.WriteLine(inner);
Console.WriteLine(outer);
Console.WriteLine(new AggregateException(inner, new TimeoutException("slow")));
Console.WriteLine(inner.StackTrace is null);
try { throw inner; } catch (Exception e) { Console.WriteLine($"{e.StackTrace is null} {e.ToString().Split('\n')[0]}"); }
