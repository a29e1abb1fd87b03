static bool Log(string text, bool verdict = true) { Console.WriteLine(text); return verdict; }

static void Fail()
{
    try { throw new InvalidOperationException("first"); }
    finally { Log("inner finally"); }
}

static bool ThrowingFilter()
{
    try { throw new Exception("from the filter"); }
    finally { Log("filter's finally"); }
}

try { new List<int> { 1 }.ForEach(_ => Fail()); }
catch (ArgumentException) when (Log("never")) { }
catch (Exception) when (Log("refusing filter", false)) { }
catch (Exception) when (ThrowingFilter()) { }
catch (Exception e) when (e.Message is var message && Log("accepting filter")) { Func<string> later = () => message + e.Message; Log(later()); }

try
{
    try { Fail(); }
    finally { Log("replacing"); throw new Exception("second"); }
}
catch (Exception e) when (Log("filter sees " + e.Message)) { Log("caught " + e.Message); }

try
{
    try { Fail(); }
    finally { await Task.Yield(); Log("awaiting finally"); }
}
catch (Exception) when (Log("filter after an awaiting finally")) { await Task.Yield(); Log("awaiting catch"); }

try
{
    try { Fail(); }
    catch (Exception) { await Task.Yield(); try { throw new Exception("other"); } catch { } throw; }
}
catch (Exception e) { Log("rethrown " + e.Message); }

static int Leave()
{
    int value = 1;
    for (int i = 0; i < 3; i++)
    {
        try
        {
            try { if (i == 0) continue; if (i == 1) goto again; return value; }
            finally { value += 10; try { Fail(); } catch { Log("handled inside finally"); } }
        }
        finally { Log("outer " + i); }
    again:
        Log("again");
    }
    return -1;
}
Console.WriteLine(Leave());

static IEnumerable<int> Items(bool fails)
{
    try
    {
        try { yield return 1; if (fails) Fail(); yield return 2; }
        finally { Log("iterator inner"); }
    }
    finally { Log("iterator outer"); }
}
foreach (int item in Items(false)) break;
try { foreach (int item in Items(true)) Log("item " + item); }
catch when (Log("filter before the iterator's finally")) { }

static async IAsyncEnumerable<int> Stream()
{
    try { yield return 1; yield return 2; }
    finally { await Task.Yield(); Log("stream closed"); }
}
await foreach (int item in Stream()) break;

static void CatchOnly<T>() where T : Exception
{
    try { Fail(); } catch (T) { Log("caught as " + typeof(T).Name); } catch { Log("not a " + typeof(T).Name); }
}
CatchOnly<InvalidOperationException>();
CatchOnly<FormatException>();
