var uri = new Uri("https://Example.invalid:8443/api/items?id=7&q=a%20b#top");
Console.WriteLine($"{uri.Scheme} {uri.Host} {uri.Port} {uri.AbsolutePath} {uri.Query} {uri.PathAndQuery} {uri.Fragment}");
Console.WriteLine($"{new Uri("http://example.invalid")} {new Uri(new Uri("http://example.invalid/a/b"), "c")} {new Uri(new Uri("http://example.invalid/a/b/"), "/c")}");
Console.WriteLine($"{Uri.EscapeDataString("a b&é")} {Uri.TryCreate("nope", UriKind.Absolute, out _)}");
try { _ = new Uri("nope"); } catch (UriFormatException e) { Console.WriteLine(e.Message); }
