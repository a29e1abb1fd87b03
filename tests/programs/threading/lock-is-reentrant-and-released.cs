object gate = new();
bool FreeForOthers() { bool free = false; var t = new Thread(() => { if (free = Monitor.TryEnter(gate)) Monitor.Exit(gate); }); t.Start(); t.Join(); return free; }
lock (gate) { lock (gate) Console.WriteLine(FreeForOthers()); Console.WriteLine(FreeForOthers()); }
try { lock (gate) throw new Exception(); } catch { Console.WriteLine(FreeForOthers()); }
lock (typeof(string)) lock ("text") Console.WriteLine(Monitor.IsEntered(typeof(string)) + " " + Monitor.IsEntered("text"));
object? missing = null;
try { lock (missing!) { } } catch (ArgumentNullException e) { Console.WriteLine(e.GetType().Name); }
bool taken = false;
try { Monitor.Enter(gate, ref taken); Console.WriteLine(taken); } finally { if (taken) Monitor.Exit(gate); }
