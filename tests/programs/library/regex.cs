using System.Text.RegularExpressions;

string[] patterns =
[
    @"\W+", @"(?<key>\w+)=(\d+)", @"(a|ab)(c|bcd)?", @"(?:(a)|(b))+", @"a*?b", @"(a*)*", @"\b\w{2,3}\b", @"^\w+$", @"(?<=x=)\d+",
    @"(?<!\d)\d(?!\d)", @"(\w)\1", @"[^\s\d-]+", @"[]a-c]{2}", @"", @"(?i)AB", @"\p{Lu}\.?", @"x{,2}", @"href=""([^""]*)""", @"é|\u0041", @".+",
];
string[] texts = ["abcd aab", "x=12; y=3\nZed-é\n", "<a href=\"/A.\">]b x{,2}", ""];
foreach (string pattern in patterns)
    foreach (string text in texts)
    {
        var found = Regex.Matches(text, pattern).Select(m => $"{m.Index}:" + string.Join("/", m.Groups.Values.Select(g => g.Success ? g.Value : "~")));
        Console.WriteLine($"{pattern} {string.Join(" ", found)} | {string.Join(",", Regex.Split(text, pattern))}".Replace("\n", "\\n"));
    }

var pair = new Regex(@"(?<key>\w+)=(\d+)", RegexOptions.Compiled);
Console.WriteLine(pair.Replace("a=1, b=22", "$1:${key} $$ $& $9 ${no}"));
Console.WriteLine(pair.Replace("a=1, b=22", m => m.Groups["key"].Value.ToUpper()));
foreach (Match m in pair.Matches("q=7")) Console.WriteLine($"{m.Groups[1].Name} {m.Groups[2].Name} {m.Groups["no"].Success} {m.NextMatch().Success}");
Console.WriteLine($"{Regex.Count("one\ntwo", "^\\w+$", RegexOptions.Multiline)} {Regex.IsMatch("a\nB", "a.b", RegexOptions.Singleline | RegexOptions.IgnoreCase)} {Regex.Escape("a.b (c)\t]")} {pair}");
