static void Try(Func<object> f) { try { Console.WriteLine(f()); } catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); } }
string? nothing = null;
Try(() => "abc"[3]);
Try(() => "abc".Substring(4));
Try(() => "abc".Substring(1, 5));
Try(() => "abc".Substring(-1));
Try(() => "abc".Replace("", "x"));
Try(() => "abc".Contains(nothing!));
Try(() => nothing!.Length);
Try(() => new string('x', -1));
