/** Programs that would exhaust the JavaScript stack if the engine recursed once for each link of a chain. */
import { lines, repeat } from './text';

const chain = (count: number, start: string, link: string, end: string): string =>
  `${start}\nfor (int i = 0; i < ${count}; i++) { ${link} }\n${end}`;

const promise = 'var source = new TaskCompletionSource(); var t = source.Task;';
const finish = 'source.SetResult(); await t;';
const exception = 'Exception e = new Exception("x");';
const follow = `${promise} async Task After(Task before) => await before;`;

export const deepData = (count: number): Record<string, string> => ({
  'a chain of awaits': chain(count, follow, 't = After(t);', finish),
  'a chain of awaits that never ends': chain(count, follow, 't = After(t);', 't.Wait();'),
  'a chain of awaits that fails': chain(
    count,
    follow,
    't = After(t);',
    'source.SetException(new Exception()); await t;',
  ),
  'a chain of WhenAll': chain(count, promise, 't = Task.WhenAll(t, Task.CompletedTask);', finish),
  'a chain of WhenAny': chain(
    count,
    `${promise} var never = new TaskCompletionSource().Task;`,
    't = Task.WhenAny(t, never);',
    finish,
  ),
  'a chain of Unwrap': chain(count, promise, 't = Task.FromResult(t).Unwrap();', finish),
  'a chain of WaitAsync': chain(count, promise, 't = t.WaitAsync(TimeSpan.FromHours(1));', finish),
  'a chain of cancelled continuations': chain(
    count,
    promise,
    't = t.ContinueWith(_ => { }, TaskContinuationOptions.OnlyOnFaulted);',
    finish,
  ),
  'a chain of attached children': `void F(int n) { if (n > 0) Task.Factory.StartNew(() => F(n - 1), TaskCreationOptions.AttachedToParent); }\nTask.Factory.StartNew(() => F(${count})).Wait();`,
  'a chain of linked tokens': chain(
    count,
    'var first = new CancellationTokenSource(); var last = first;',
    'last = CancellationTokenSource.CreateLinkedTokenSource(last.Token);',
    'first.Cancel();',
  ),
  'a chain of inner exceptions': chain(
    count,
    exception,
    'e = new Exception("x", e);',
    'e.GetBaseException(); throw e;',
  ),
  'a chain of aggregate exceptions': chain(
    count,
    exception,
    'e = new AggregateException(e);',
    '((AggregateException)e).Flatten(); _ = e.Message;',
  ),
  'a chain of records': chain(
    count,
    'R r = null, s = null;',
    'r = new R(r); s = new R(s);',
    '_ = r == s; r.GetHashCode();\nrecord R(R Next);',
  ),
  'a chain of boxed tuples': chain(
    count,
    'object a = 1, b = 1;',
    'a = (a, 1); b = (b, 1);',
    'a.Equals(b); a.GetHashCode();',
  ),
  'a chain of boxed structs': chain(
    count,
    'object a = 1, b = 1;',
    'a = new S { Next = a }; b = new S { Next = b };',
    'a.Equals(b); a.GetHashCode();\nstruct S { public object Next; }',
  ),
  'a chain of arrays as JSON': chain(
    count,
    'object o = 1;',
    'o = new[] { o };',
    'System.Text.Json.JsonSerializer.Serialize(o);',
  ),
  'deep JSON': `System.Text.Json.JsonDocument.Parse(new string('[', ${count}));`,
  'a chain of objects and a collection': chain(
    count,
    'object o = 1; _ = Task.FromException(new Exception());',
    'o = new[] { o };',
    'GC.Collect();',
  ),
  'a chain of queries': chain(count, 'var q = Enumerable.Range(0, 1);', 'q = q.Select(n => n).Skip(0);', 'q.ToList();'),
  'a chain of orderings': chain(
    count,
    'var q = new[] { 1, 1 }.OrderBy(n => n);',
    'q = q.ThenBy(n => n);',
    'q.ToList();',
  ),
  'a chain of delegates': chain(count, 'Action a = () => { };', 'a = new Action(a);', 'a(); a.GetHashCode();'),
  'a chain of read-only lists': chain(
    count,
    'IList<int> a = [1];',
    'a = new System.Collections.ObjectModel.ReadOnlyCollection<int>(a);',
    '_ = a.Count;',
  ),
  'a chain of panels': chain(
    count,
    'var p = new System.Windows.Controls.StackPanel();',
    'var q = new System.Windows.Controls.StackPanel(); q.Children.Add(p); p = q;',
    'new System.Windows.Window { Content = p }.Show();',
  ),
  'a long match': `System.Text.RegularExpressions.Regex.IsMatch(new string('a', ${count}), "^(a|b)*$");`,
  'a long pattern': `System.Text.RegularExpressions.Regex.IsMatch(new string('a', ${count}), string.Concat(Enumerable.Repeat("a?", ${count})));`,
  'a deep folder': `Directory.CreateDirectory(string.Concat(Enumerable.Repeat("a/", ${count}))); Directory.Delete("a", true);`,
  'many items at once': `var a = new int[${count * 20}]; var all = new List<int>(a); all.AddRange(a); all.InsertRange(0, a); _ = new string(new char[a.Length]) + string.Concat(a); new Stack<int>(a).ToArray(); new Queue<int>(a).Max();`,
});

/** Flat text whose meaning is deep. */
export const deepDeclarations = (count: number): Record<string, string> => ({
  'a chain of constants': `_ = C.c0;\nclass C {\n${lines(count, (i) => `const int c${i + 1} = c${i + 2};`)}\npublic const int c0 = c1, c${count + 1} = 1; }`,
  'a chain of enum members': `_ = E.e${count - 1};\nenum E {\n${lines(count, (i) => `e${i},`)} }`,
  'a chain of base classes': `_ = new C0();\n${lines(count, (i) => `class C${i} : C${i + 1} { }`)}\nclass C${count} { }`,
  'a chain of interfaces': `I0 i = null;\n${lines(count, (i) => `interface I${i} : I${i + 1} { }`)}\ninterface I${count} { }`,
  'a chain of structs': `Console.Write(new S0());\n${lines(count, (i) => `struct S${i} { public S${i + 1} s; }`)}\nstruct S${count} { }`,
  'a chain of static constructors': `_ = C0.n;\n${lines(count, (i) => `class C${i} { public static int n = C${i + 1}.n; }`)}\nclass C${count} { public static int n = 1; }`,
  'a chain of local functions': `int n = 0; F0();\n${lines(count, (i) => `void F${i}() => F${i + 1}();`)}\nvoid F${count}() => n++;`,
  'a chain of else if': `int n = 0;\n${lines(count, (i) => `if (n == ${i + 1}) n++; else`)} n--;`,
  'a chain of using declarations': lines(count, (i) => `using var s${i} = new MemoryStream();`),
  'a long sum': `int n = 1; _ = n${repeat(' + n', count)};`,
  'a long interpolation': `int n = 1; _ = $"${repeat('{n}', count)}";`,
  'a long switch expression': `int n = 1; _ = n switch {\n${lines(count, (i) => `${i} => 1,`)} _ => 0 };`,
  'a long list pattern': `_ = new int[1] is [${repeat('1, ', count)}1];`,
  'a long initializer': `_ = new List<int> { ${repeat('1, ', count)} };`,
  'a long query': `_ = from n in new[] { 1 } ${repeat('where n > 0 ', count)} select n;`,
  'a long tuple': `_ = (${repeat('1, ', count)}1);`,
  'a long namespace': `namespace a${repeat('.a', count)} { class C { static void Main() { } } }`,
  'a wide record': `_ = new R() == new R();\nrecord R {\n${lines(count, (i) => `public int f${i};`)} }`,
});

/** Nested as deep as the parser allows, if `depth` is chosen so. */
export const nestings: Record<string, (depth: number) => string> = {
  brackets: (depth) => `int n = 1; _ = ${repeat('(n + ', depth)}1${repeat(')', depth)};`,
  calls: (depth) => `_ = ${repeat('Math.Abs(', depth)}1${repeat(')', depth)};`,
  'calls in a chain': (depth) => `_ = "x"${repeat('?.Trim()', depth)};`,
  lambdas: (depth) => `${repeat('new Action(() => ', depth)}Console.Write(1)${repeat(')()', depth)};`,
  tasks: (depth) => `await ${repeat('Task.Run(async () => await ', depth)}Task.Yield()${repeat(')', depth)};`,
  loops: (depth) => `${lines(depth, (i) => `foreach (var n${i} in new[] { 1 })`)} { }`,
  usings: (depth) => `${repeat('await using (new MemoryStream()) ', depth)}{ }`,
  patterns: (depth) => `_ = new Exception() is ${repeat('{ InnerException: ', depth)}null${repeat(' }', depth)};`,
  interpolations: (depth) => `_ = ${repeat('$"{', depth)}1${repeat('}"', depth)};`,
  collections: (depth) => `object o = ${repeat('new List<object> { ', depth)}1${repeat(' }', depth)};`,
};
