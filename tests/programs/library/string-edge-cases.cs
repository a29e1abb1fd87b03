using System.Runtime.CompilerServices;

string s = "abc";
Show(() => s.Substring(-1));
Show(() => s.Substring(4));
Show(() => s.Substring(1, -1));
Show(() => s.Substring(1, 5));
Show(() => s.Substring(-1, 1));
Show(() => s.Remove(5));
Show(() => s.Remove(-1));
Show(() => s.Remove(1, 5));
Show(() => s.Remove(-1, 1));
Show(() => s.Insert(5, "x"));
Show(() => s.Insert(-1, "x"));
Show(() => s.IndexOf('a', 5));
Show(() => s.IndexOf("a", 5));
Show(() => s.IndexOf('a', 1, 5));
Show(() => s.IndexOf("a", 1, 5));
Show(() => s.LastIndexOf('a', 3));
Show(() => s.LastIndexOf("a", 4));
Show(() => s.LastIndexOf(""));
Show(() => s.PadLeft(-1));
Show(() => s.Replace("", "x"));
Show(() => new string('a', -1));
Show(() => s.Split(',', -1));
Show(() => s.ToCharArray(2, 5));
Show(() => s.ToCharArray(5, 1));
Show(() => new string(new[]{'a'}, 1, 5));
Show(() => s.Equals("a", (StringComparison)9));
Show(() => s.CompareTo((object)1));
Show(() => string.Join(",", (string[])null));
Show(() => string.Join(",", (object[])null));
Show(() => string.Join(",", new object[]{null, 1}));
Show(() => string.Join("|", " a, b,,c ".Split(',', StringSplitOptions.TrimEntries)));
Show(() => string.Join("|", "a,,b,,c,".Split(',', 2, StringSplitOptions.RemoveEmptyEntries)));
Show(() => string.Join("|", "a,,b,,c,".Split(',', 3)));
Show(() => string.Join("|", "a b\tc".Split()));
Show(() => string.Join("|", "a b".Split("")));
Show(() => string.Join("|", "a--b-c".Split(new[] { "--", "-" }, StringSplitOptions.None)));
Show(() => string.Join("|", "a b".Split(new string[0], StringSplitOptions.None)));
Show(() => string.Join("|", "a,b".Split(',', 0)));
Show(() => string.Join("|", " a, b ".Split(',', 1, StringSplitOptions.TrimEntries)));
Show(() => string.Join("|", s.ToCharArray(1, 2)));
Show(() => "aXbxc".Replace("x", "$&", StringComparison.OrdinalIgnoreCase));
Show(() => "a\r\nb\rc".ReplaceLineEndings("/"));
Show(() => "--a-".Trim('-') + "xya".TrimStart('y', 'x') + "a  ".TrimEnd());
Show(() => "abcabc".LastIndexOf("bc", 4) + " " + "abcabc".IndexOf("C", 3, StringComparison.OrdinalIgnoreCase));
Show(() => "abcabc".IndexOfAny(new[] { 'c', 'b' }, 2) + " " + "abcabc".LastIndexOfAny(new[] { 'a', 'b' }));
Show(() => "straße é".ToUpper() + "İÉ".ToLowerInvariant());
Show(() => string.Concat(1, 'a', null) + string.Concat(new[] { 1, 2 }) + string.Concat(new List<string> { "x", "y" }));
Show(() => string.Join('-', new[] { "a", "b", "c" }, 1, 2));

static void Show(Func<object> action, [CallerArgumentExpression("action")] string code = "")
{
    try { Console.WriteLine($"{code[6..]} = {action()}"); }
    catch (Exception e) { Console.WriteLine($"{code[6..]} throws {e.GetType().Name}: {e.Message}"); }
}
