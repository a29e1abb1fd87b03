Console.WriteLine($"Awaited gave {await Awaited()}");
try { Console.WriteLine($"Elided gave {await Elided()}"); }
catch (IOException) { Console.WriteLine("Elided threw"); }

async Task<string> Awaited()
{
    try { return await RequestAsync(); }
    catch (IOException) { return "the defaults"; }
    finally { Console.WriteLine("  finally"); }
}

Task<string> Elided()
{
    try { return RequestAsync(); }
    catch (IOException) { return Task.FromResult("the defaults"); }
    finally { Console.WriteLine("  finally"); }
}

async Task<string> RequestAsync()
{
    await Task.Delay(300);
    Console.WriteLine("  the request fails");
    throw new IOException("no route");
}
