static bool Log(string text, bool result) { Console.WriteLine(text); return result; }
static void Inner() { try { throw new IOException("io"); } finally { Console.WriteLine("inner finally"); } }
static void Middle()
{
    try { Inner(); }
    catch (IOException) when (Log("middle filter", false)) { }
    catch (FormatException) when (Log("wrong type, not asked", true)) { }
    finally { Console.WriteLine("middle finally"); }
}
try { Middle(); }
catch (Exception e) when (Log("outer filter sees " + e.Message, true)) { Console.WriteLine("handler"); }
