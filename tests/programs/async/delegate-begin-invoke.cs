Func<int, int> twice = n => n * 2;
try { twice.EndInvoke(twice.BeginInvoke(4, null, null)); }
catch (PlatformNotSupportedException e) { Console.WriteLine(e.Message); }

Lookup find = (string key, out int found) => found = key.Length;
IAsyncResult pending = find.BeginInvoke("key", out _, done => Console.WriteLine("never"), "state");
find.EndInvoke(out int length, pending);

delegate void Lookup(string key, out int found);
