using System.Text;
var text = new StringBuilder("a");
text.Append(1).Append(' ').Append(2.5).Append(true).Append('-', 3).Append((string?)null).AppendFormat("{0:D3}", 7).AppendLine();
int length = text.Length;
text.AppendLine($"n={length}");
Console.Write(text);
text.Clear().Append("hello world").Insert(0, ">> ").Replace("world", "there").Remove(0, 1).Replace('e', '3');
text[0] = '#';
text.Length--;
Console.WriteLine($"{text} {text.Length} {text[2]} {text.ToString(2, 3)} {new StringBuilder(100).Length}");
Console.WriteLine(new StringBuilder().AppendJoin(", ", new[] { 1, 2 }).Append(new object()).ToString());
try { text.Remove(5, 100); } catch (ArgumentOutOfRangeException e) { Console.WriteLine(e.ParamName); }
