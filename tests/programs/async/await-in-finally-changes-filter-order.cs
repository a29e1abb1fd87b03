static bool Filter() { Console.WriteLine("filter"); return true; }
try { try { throw new Exception(); } finally { Console.WriteLine("plain finally"); } }
catch when (Filter()) { Console.WriteLine("handler"); }
try { try { throw new Exception(); } finally { await Task.Yield(); Console.WriteLine("awaiting finally"); } }
catch when (Filter()) { Console.WriteLine("handler"); }
static async Task ThrowAsync() { try { throw new Exception(); } finally { Console.WriteLine("finally in async method"); } }
try { await ThrowAsync(); } catch when (Filter()) { Console.WriteLine("handler"); }
