using System.Diagnostics;
int evaluated = 0;
Debug.WriteLine("not on stdout " + ++evaluated);
Trace.WriteLine("nor this " + ++evaluated);
Debug.Assert(++evaluated == 3, "holds");
Debug.WriteLineIf(false, "skipped");
Console.WriteLine($"{evaluated} {Debugger.IsAttached}");
