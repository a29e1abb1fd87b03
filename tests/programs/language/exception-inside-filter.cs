static bool Broken() { try { throw new FormatException("from the filter"); } finally { Console.WriteLine("filter's finally"); } }
int asked = 0;
try { throw new IOException("original"); }
catch (Exception) when (++asked > 0 && Broken()) { Console.WriteLine("never"); }
catch (Exception e) when (e is IOException { Message: var message }) { Console.WriteLine($"{message} {asked}"); }
try { new List<int> { 1 }.ForEach(_ => { try { throw new Exception(); } finally { Console.WriteLine("callback's finally"); } }); }
catch when (Console.Out != null && Say()) { }
static bool Say() { Console.WriteLine("filter runs first, through library code"); return true; }
