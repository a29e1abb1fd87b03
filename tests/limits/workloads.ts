/** Programs that stay below the limits, each at a size that can be multiplied. */
import { lines } from './text';

export interface Workload {
  readonly name: string;
  /** More than a learner usually has, and enough to be timed. */
  readonly size: number;
  code(size: number): string;
}

export const workloads: readonly Workload[] = [
  { name: 'statements', size: 1000, code: (n) => `int n = 0;\n${lines(n, (i) => `if (n < ${i}) n += ${i};`)}` },
  {
    name: 'variables',
    size: 1000,
    code: (n) => `int v0 = 0;\n${lines(n, (i) => `int v${i + 1} = v${i} > 0 ? 1 : 2;`)}`,
  },
  {
    name: 'awaits in one method',
    size: 300,
    code: (n) => lines(n, (i) => `var v${i} = await Task.FromResult(${i}); await Task.Yield();`),
  },
  { name: 'lambdas', size: 300, code: (n) => `int n = 0;\n${lines(n, (i) => `Action a${i} = () => n++; a${i}();`)}` },
  {
    name: 'local functions',
    size: 300,
    code: (n) => `int n = 0;\n${lines(n, (i) => `F${i}(); void F${i}() => n++;`)}`,
  },
  {
    name: 'methods',
    size: 500,
    code: (n) =>
      `${lines(n, (i) => `await C.M${i}();`)}\nclass C {\n${lines(n, (i) => `public static async Task M${i}() => await Task.Yield();`)} }`,
  },
  {
    name: 'classes',
    size: 300,
    code: (n) =>
      `${lines(n, (i) => `new C${i}().Dispose();`)}\n${lines(n, (i) => `class C${i} : IDisposable { public int N { get; set; } public void Dispose() => N++; }`)}`,
  },
  { name: 'cases', size: 500, code: (n) => `int n = 7; switch (n) {\n${lines(n, (i) => `case ${i}: n++; break;`)} }` },
  { name: 'warnings', size: 500, code: (n) => `await Task.Yield();\n${lines(n, (i) => `int v${i}; Task.Delay(1);`)}` },
  {
    name: 'tasks',
    size: 3000,
    code: (n) => `await Task.WhenAll(Enumerable.Range(0, ${n}).Select(async i => await Task.Delay(i % 100)));`,
  },
  {
    name: 'work items',
    size: 2000,
    code: (n) =>
      `int n = 0; await Task.WhenAll(Enumerable.Range(0, ${n}).Select(_ => Task.Run(() => Interlocked.Increment(ref n))));`,
  },
  {
    name: 'waiters on a semaphore',
    size: 2000,
    code: (n) =>
      `var gate = new SemaphoreSlim(3);\nawait Task.WhenAll(Enumerable.Range(0, ${n}).Select(async _ => { await gate.WaitAsync(); await Task.Delay(1); gate.Release(); }));`,
  },
  {
    name: 'cancelled tasks',
    size: 2000,
    code: (n) =>
      `var source = new CancellationTokenSource(10);\ntry { await Task.WhenAll(Enumerable.Range(0, ${n}).Select(_ => Task.Delay(100, source.Token))); } catch { }`,
  },
  {
    name: 'unfinished tasks',
    size: 2000,
    code: (n) => `async Task F() => await Task.Delay(100);\nfor (int i = 0; i < ${n}; i++) _ = F();`,
  },
  {
    name: 'items in a channel',
    size: 3000,
    code: (n) =>
      `var c = System.Threading.Channels.Channel.CreateUnbounded<int>();\nfor (int i = 0; i < ${n}; i++) await c.Writer.WriteAsync(i);\nc.Writer.Complete(); await foreach (var i in c.Reader.ReadAllAsync()) { }`,
  },
  {
    name: 'threads',
    size: 190,
    code: (n) =>
      `var gate = new object();\nvar all = Enumerable.Range(0, ${n}).Select(_ => new Thread(() => { lock (gate) { } Thread.Sleep(100); })).ToList();\nall.ForEach(t => t.Start()); all.ForEach(t => t.Join());`,
  },
  {
    name: 'lines of output',
    size: 8000,
    code: (n) => `for (int i = 0; i < ${n}; i++) Console.WriteLine($"line {i}");`,
  },
  {
    name: 'items in a list',
    size: 20_000,
    code: (n) =>
      `var all = new List<int>(); for (int i = 0; i < ${n}; i++) all.Add(i); _ = all.Where(i => i % 2 == 0).Select(i => i / 2).Distinct().Count();`,
  },
  {
    name: 'items in a queue',
    size: 20_000,
    code: (n) => `var all = new Queue<int>(Enumerable.Range(0, ${n})); while (all.TryDequeue(out _)) { }`,
  },
  {
    name: 'entries in a dictionary',
    size: 10_000,
    code: (n) =>
      `var all = new Dictionary<string, int>(); for (int i = 0; i < ${n}; i++) all[$"k{i}"] = i; foreach (var key in all.Keys.ToList()) all.Remove(key);`,
  },
  {
    name: 'characters in a builder',
    size: 20_000,
    code: (n) =>
      `var b = new System.Text.StringBuilder(); for (int i = 0; i < ${n}; i++) b.Append(b.Length > 0 ? b[b.Length - 1] : 'x');`,
  },
];
