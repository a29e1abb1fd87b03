using System.Runtime.CompilerServices;
using System.Text;

var sb = new StringBuilder("abc");
string nul = null;
Show(() => sb[5]);
Try(() => sb[5]='a');
Show(() => sb.Remove(1, 5));
Show(() => sb.Remove(-1, 1));
Show(() => sb.Insert(5, "x"));
Try(() => sb.Length=-1);
Show(() => sb.ToString(1, 5));
Show(() => sb.ToString(5, 1));
Show(() => sb.Append('a', -1));
Show(() => sb.Append("a", 1, 5));
Show(() => sb.Replace("", "a"));
Show(() => new StringBuilder(-1));
Show(() => Encoding.UTF8.GetString(new byte[1], 0, 5));
Show(() => Encoding.UTF8.GetString(new byte[1], -1, 5));
Show(() => Encoding.UTF8.GetBytes(nul));
Show(() => Encoding.ASCII.GetBytes(nul));
Show(() => Encoding.UTF8.GetString((byte[])null));
Show(() => Encoding.UTF8+" "+Encoding.ASCII+Encoding.Unicode+Encoding.Default+Encoding.UTF8.EncodingName+Encoding.ASCII.EncodingName+Encoding.Unicode.EncodingName);
Show(() => new StringBuilder().Append(1.5).Append(true).Insert(0, 'x').AppendJoin(", ", 1, 2).AppendFormat("{0,3}", 7).Append("abcd", 1, 2));
Show(() => Convert.ToHexString(Encoding.Unicode.GetBytes("é😀")) + " " + Convert.ToHexString(Encoding.ASCII.GetBytes("é😀")));
Show(() => Encoding.UTF8.GetString(new byte[] { 0x61, 0xC3 }) + Encoding.UTF8.GetPreamble().Length);

static void Show(Func<object> action, [CallerArgumentExpression("action")] string code = "")
{
    try { Console.WriteLine($"{code[6..]} = {action()}"); }
    catch (Exception e) { Console.WriteLine($"{code[6..]} throws {e.GetType().Name}: {e.Message}"); }
}

static void Try(Action action, [CallerArgumentExpression("action")] string code = "") =>
    Show(() => { action(); return "done"; }, code);
