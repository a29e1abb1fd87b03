/** Programs that must end in a `limit`, soon and in little memory. */
import { lines, repeat } from './text';

export interface Runaway {
  readonly name: string;
  readonly code: string;
  readonly host?: 'wpf' | 'unity' | 'aspnetcore';
}

export const runaways: readonly Runaway[] = [
  { name: 'an endless loop', code: 'while (true) { }' },
  { name: 'an endless loop that catches everything', code: 'while (true) try { throw new Exception(); } catch { }' },
  { name: 'an endless loop of Task.Yield', code: 'while (true) await Task.Yield();' },
  { name: 'an endless loop of Task.Delay', code: 'while (true) await Task.Delay(1);' },
  { name: 'an endless loop of finished tasks', code: 'while (true) await Task.CompletedTask;' },
  { name: 'an endless loop of Task.Run', code: 'while (true) await Task.Run(() => 1);' },
  { name: 'an endless loop on the UI thread', code: 'while (true) await Task.Yield();', host: 'wpf' },
  { name: 'an endless loop of frames', code: 'while (true) await Task.Yield();', host: 'unity' },
  { name: 'an endless loop of locks', code: 'var gate = new object(); while (true) lock (gate) { }' },
  { name: 'endless loops on many threads', code: 'int n = 0; Parallel.For(0, 8, _ => { while (true) n++; });' },
  { name: 'endless recursion', code: 'int F(int n) => F(n + 1) + 1;\nF(0);' },
  { name: 'endless async recursion', code: 'async Task F() => await F();\nawait F();' },
  { name: 'endless recursion across awaits', code: 'async Task F() { await Task.Yield(); await F(); }\nawait F();' },
  {
    name: 'endless recursion of iterators',
    code: 'IEnumerable<int> F() { foreach (var x in F()) yield return x; }\nF().First();',
  },
  {
    name: 'endless recursion on many threads',
    code: 'int F(int n) { if (n == 90_000) Thread.Sleep(-1); return F(n + 1) + 1; }\nwhile (true) new Thread(() => F(0)).Start();',
  },
  { name: 'a doubling string', code: 'string s = "x"; while (true) s += s;' },
  { name: 'a growing string', code: 'string s = ""; while (true) s += "é€";' },
  {
    name: 'a doubling StringBuilder',
    code: 'var b = new System.Text.StringBuilder("x"); while (true) b.Append(b.ToString());',
  },
  { name: 'a huge string', code: "_ = new string('x', 1_000_000_000);" },
  { name: 'huge padding', code: '_ = "x".PadLeft(1_000_000_000);' },
  { name: 'a huge format', code: '_ = 1.ToString("D999999999");' },
  { name: 'a huge replacement', code: 'var s = new string(\'x\', 100_000); _ = s.Replace("x", s);' },
  { name: 'a huge join', code: "var s = new string('x', 1_000_000); _ = string.Join(s, new int[100_000]);" },
  {
    name: 'many big strings',
    code: "var all = new List<string>(); while (true) all.Add(new string('€', 1_000_000).ToUpper() + all.Count);",
  },
  { name: 'a huge array', code: '_ = new int[2_000_000_000];' },
  { name: 'many big arrays', code: 'var all = new List<object[]>(); while (true) all.Add(new object[10_000_000]);' },
  {
    name: 'many big arrays of long',
    code: 'var all = new List<long[]>(); while (true) { var a = new long[1_000_000]; for (int i = 0; i < a.Length; i++) a[i] = long.MaxValue - i; all.Add(a); }',
  },
  { name: 'many small objects', code: 'var all = new List<object>(); while (true) all.Add(new object());' },
  { name: 'many closures', code: 'Action a = null; while (true) { var b = a; a = () => b(); }' },
  { name: 'many lists', code: 'var all = new List<List<int>>(); while (true) all.Add(new List<int> { 1 });' },
  { name: 'many exceptions', code: 'Exception e = null; while (true) e = new Exception("x", e);' },
  { name: 'a growing list', code: 'var all = new List<long>(); while (true) all.Add(all.Count);' },
  { name: 'a doubling list', code: 'var all = new List<int> { 1 }; while (true) all.AddRange(all);' },
  { name: 'a growing dictionary', code: 'var all = new Dictionary<int, int>(); while (true) all[all.Count] = 1;' },
  {
    name: 'a growing concurrent dictionary',
    code: 'var all = new System.Collections.Concurrent.ConcurrentDictionary<int, int>(); for (int i = 0; ; i++) all[i] = 1;',
  },
  {
    name: 'a growing set of strings',
    code: 'var all = new HashSet<string>(); while (true) all.Add($"item {all.Count}");',
  },
  { name: 'inserting at the front', code: 'var all = new List<int>(); while (true) all.Insert(0, 1);' },
  { name: 'searching a big list', code: 'var all = new int[5_000_000].ToList(); while (true) all.Contains(1);' },
  { name: 'searching a big string', code: 'var s = new string(\'x\', 5_000_000); while (true) s.Contains("xy");' },
  {
    name: 'comparing big strings',
    code: "string a = new string('x', 5_000_000) + 1, b = new string('x', 5_000_000) + 1; while (a == b) { }",
  },
  {
    name: 'sorting a big array',
    code: 'var all = Enumerable.Range(0, 1_000_000).ToArray(); while (true) Array.Sort(all);',
  },
  {
    name: 'an endless query',
    code: '_ = Enumerable.Range(0, int.MaxValue).Select(n => (long)n).OrderBy(n => -n).ToList();',
  },
  { name: 'an ever longer query', code: 'var q = Enumerable.Range(0, 1); while (true) q = q.Concat(q);' },
  { name: 'a doubling delegate', code: 'Action a = () => { }; while (true) a += a;' },
  {
    name: 'a pattern that backtracks',
    code: 'System.Text.RegularExpressions.Regex.IsMatch(new string(\'a\', 60) + "!", "^(a+)+$");',
  },
  {
    name: 'a growing stream',
    code: 'var s = new MemoryStream(); var b = new byte[100_000]; while (true) s.Write(b, 0, b.Length);',
  },
  { name: 'a growing file', code: 'var s = new string(\'x\', 100_000); while (true) File.AppendAllText("a.txt", s);' },
  {
    name: 'a growing channel',
    code: 'var c = System.Threading.Channels.Channel.CreateUnbounded<int>(); while (true) await c.Writer.WriteAsync(1);',
  },
  { name: 'endless printing', code: 'while (true) Console.WriteLine("again");' },
  { name: 'endless printing of nothing', code: 'while (true) Console.Write("");' },
  { name: 'endless printing of letters', code: "while (true) Console.Error.Write('x');" },
  { name: 'endless threads', code: 'while (true) new Thread(() => Thread.Sleep(-1)).Start();' },
  { name: 'endless threads that end', code: 'while (true) { var t = new Thread(() => { }); t.Start(); t.Join(); }' },
  { name: 'endless tasks', code: 'while (true) _ = Task.Delay(100_000);' },
  { name: 'endless blocked tasks', code: 'while (true) _ = Task.Run(() => Thread.Sleep(-1));' },
  {
    name: 'endless work items',
    code: 'void Fork() { for (int i = 0; i < 2; i++) ThreadPool.QueueUserWorkItem(_ => Fork()); }\nFork();\nThread.Sleep(-1);',
  },
  {
    name: 'endless timers',
    code: 'var all = new List<Timer>(); while (true) all.Add(new Timer(_ => { }, null, 1, 1));',
  },
  {
    name: 'endless registrations',
    code: 'var source = new CancellationTokenSource(); while (true) source.Token.Register(() => { });',
  },
  {
    name: 'endless linked sources',
    code: 'var source = new CancellationTokenSource(); while (true) source = CancellationTokenSource.CreateLinkedTokenSource(source.Token);',
  },
  {
    name: 'endless races against one task',
    code: 'var never = new TaskCompletionSource().Task; while (true) await Task.WhenAny(never, Task.CompletedTask);',
  },
  { name: 'endless ambient values', code: 'while (true) new AsyncLocal<int>().Value = 1;' },
  {
    name: 'copying a big array',
    code: 'var a = new int[2_000_000]; var b = new int[2_000_000]; while (true) Array.Copy(a, b, a.Length);',
  },
  {
    name: 'clearing a big span',
    code: 'var a = new byte[2_000_000]; while (true) { a.AsSpan().Fill(1); Array.Reverse(a); Array.Clear(a); }',
  },
  {
    name: 'cloning a big array',
    code: 'var a = new int[2_000_000]; var all = new List<object>(); while (true) all.Add(a.Clone());',
  },
  {
    name: 'splitting a big string',
    code: "var s = new string(',', 2_000_000); var all = new List<object>(); while (true) all.Add(s.Split(','));",
  },
  {
    name: 'encoding a big string',
    code: "var s = new string('x', 2_000_000); while (true) Convert.ToBase64String(System.Text.Encoding.UTF8.GetBytes(s));",
  },
  { name: 'hashing a big string', code: "var s = new string('x', 2_000_000); while (true) s.GetHashCode();" },
  {
    name: 'collating big strings',
    code: 'var s = new string(\'é\', 1_000_000); var t = s + "a"; while (true) string.Compare(s, t);',
  },
  {
    name: 'trimming a big string',
    code: "var s = new string(' ', 2_000_000); while (true) { string.IsNullOrWhiteSpace(s); s.Trim(); }",
  },
  {
    name: 'parsing a big string',
    code: "var s = new string('0', 2_000_000); while (true) { int.TryParse(s, out _); double.TryParse(s, out _); }",
  },
  { name: 'escaping a big string', code: "var s = new string(' ', 500_000); while (true) Uri.EscapeDataString(s);" },
  {
    name: 'editing a big StringBuilder',
    code: "var b = new System.Text.StringBuilder().Append('x', 2_000_000); while (true) { b.Insert(9, 'y'); b[7] = 'z'; b.Remove(5, 1); }",
  },
  { name: 'a squaring BigInteger', code: 'System.Numerics.BigInteger n = 3; while (true) n *= n;' },
  {
    name: 'printing a big BigInteger',
    code: 'var n = System.Numerics.BigInteger.Pow(7, 100_000); while (true) n.ToString();',
  },
  { name: 'random bytes', code: 'var a = new byte[2_000_000]; var r = new Random(1); while (true) r.NextBytes(a);' },
  {
    name: 'a growing immutable list',
    code: 'var all = System.Collections.Immutable.ImmutableList<int>.Empty; while (true) all = all.Add(1);',
  },
  {
    name: 'a growing immutable dictionary',
    code: 'var all = System.Collections.Immutable.ImmutableDictionary<int, int>.Empty; while (true) all = all.Add(all.Count, 1);',
  },
  { name: 'a growing sorted set', code: 'var all = new SortedSet<int>(); while (true) all.Add(-all.Count);' },
  { name: 'a growing linked list', code: 'var all = new LinkedList<int>(); while (true) all.AddLast(1);' },
  {
    name: 'a growing queue',
    code: 'var all = new System.Collections.Concurrent.ConcurrentQueue<string>(); while (true) all.Enqueue("x");',
  },
  {
    name: 'keys that all collide',
    code: 'var all = new HashSet<K>(); while (true) all.Add(new K());\nclass K { public override int GetHashCode() => 1; }',
  },
  { name: 'a growing event', code: 'Action a = null; while (true) a += () => { };' },
  {
    name: 'JSON that doubles',
    code: 'object o = 1; for (int i = 0; i < 40; i++) o = new[] { o, o };\nSystem.Text.Json.JsonSerializer.Serialize(o);',
  },
  {
    name: 'parsing big JSON',
    code: 'var s = "[" + string.Join(",", new int[200_000]) + "]"; var all = new List<object>(); while (true) all.Add(System.Text.Json.JsonDocument.Parse(s));',
  },
  {
    name: 'exceptions that double',
    code: 'Exception e = new Exception("x"); for (int i = 0; i < 40; i++) e = new AggregateException(e, e);\nthrow e;',
  },
  {
    name: 'flattening exceptions that double',
    code: 'var e = new AggregateException(new Exception()); for (int i = 0; i < 40; i++) e = new AggregateException(e, e);\ne.Flatten();',
  },
  {
    name: 'a record that holds itself',
    code: 'var r = new R(); r.Next = r; Console.Write(r.GetHashCode());\nrecord R { public R Next; }',
  },
  {
    name: 'endless throwing from deep calls',
    code: 'void F(int n) { if (n == 0) throw new Exception(); F(n - 1); }\nwhile (true) try { F(50_000); } catch { }',
  },
  {
    name: 'endless awaiting in deep calls',
    code: 'void F(int n) { if (n > 0) F(n - 1); else while (true) Task.Run(() => 1).Wait(); }\nF(50_000);',
  },
  { name: 'endless failed tasks', code: 'while (true) _ = Task.FromException(new Exception());' },
  { name: 'endless continuations', code: 'var t = Task.CompletedTask; while (true) t = t.ContinueWith(_ => { });' },
  {
    name: 'waiting for many tasks again and again',
    code: 'var all = Enumerable.Range(0, 50_000).Select(_ => new TaskCompletionSource().Task).ToArray();\nwhile (true) _ = Task.WhenAll(all);',
  },
  {
    name: 'endless collections of garbage',
    code: 'var all = Enumerable.Range(0, 100_000).Select(_ => new object()).ToList(); _ = Task.FromException(new Exception());\nwhile (true) GC.Collect();',
  },
  { name: 'endless files', code: 'for (int i = 0; ; i++) File.WriteAllText($"{i}.txt", "x");' },
  {
    name: 'endless requests',
    code: 'var http = new HttpClient(); while (true) try { await http.GetAsync("https://example.com/"); } catch { }',
  },
  {
    name: 'many threads that share a lock',
    code: 'var gate = new object(); int n = 0;\nfor (int i = 0; i < 1900; i++) new Thread(() => { while (true) lock (gate) n++; }).Start();',
  },
  {
    name: 'many threads that race on an array',
    code: 'var a = new int[2_000_000];\nfor (int i = 0; i < 50; i++) new Thread(() => { while (true) for (int j = 0; j < a.Length; j++) a[j]++; }).Start();',
  },
  {
    name: 'several limits at once',
    code: 'var big = new object[15_000_000]; var all = new List<Task>();\nfor (int i = 0; i < 1900; i++) new Thread(() => Thread.Sleep(-1)).Start();\nfor (int i = 0; i < 150_000; i++) { all.Add(Task.Delay(1_000_000)); Console.Write("again"); }\nwhile (true) await Task.Yield();',
  },
  {
    name: 'endless changes to a window',
    code: 'var list = new System.Windows.Controls.ListBox(); while (true) list.Items.Add("x");',
    host: 'wpf',
  },
  { name: '20,000 nested brackets', code: `_ = ${repeat('(', 20_000)}1${repeat(')', 20_000)};` },
  { name: '20,000 nested blocks', code: repeat('{', 20_000) + repeat('}', 20_000) },
  { name: '20,000 nested lambdas', code: `Func<int, object> f = ${repeat('x => ', 20_000)}1;` },
  { name: '20,000 nested type arguments', code: `${repeat('List<', 20_000)}int${repeat('>', 20_000)} x = null;` },
  { name: '20,000 nested interpolations', code: `_ = ${repeat('$"{', 20_000)}1${repeat('}"', 20_000)};` },
  { name: '20,000 calls in a chain', code: `_ = "x"${repeat('.Trim()', 20_000)};` },
  { name: 'a huge file', code: lines(100_000, (index) => `int variable${index} = 0;`) },
  {
    name: 'doubling constants',
    code: `const string s0 = "x";\n${lines(40, (i) => `const string s${i + 1} = s${i} + s${i};`)}\nConsole.Write(s40.Length);`,
  },
  {
    name: 'generic types that double when compiled',
    code: `var v0 = (1, 1);\n${lines(60, (i) => `var v${i + 1} = (v${i}, v${i});`)}\nConsole.Write(v60);`,
  },
  { name: 'generic types that deepen when run', code: 'void F<T>() => F<List<T>>();\nF<int>();' },
  {
    name: 'generic types that double when run',
    code: 'void F<T>(int n) { if (n == 30) return; F<(T, int)>(n + 1); F<(int, T)>(n + 1); }\nF<int>(0);',
  },
  {
    name: 'a name that doubles when run',
    code: 'void F<T>(int n) { if (n < 35) F<KeyValuePair<T, T>>(n + 1); else Console.Write(typeof(T)); }\nF<int>(0);',
  },
  {
    name: 'generic types that explode by inheritance',
    code: `X<int>.Y${repeat('.Y', 24)} y = null;\nConsole.Write(y);\nclass X<A> { public class Y : X<(Y, Y)> { } }`,
  },
];
