/** Small concurrent programs made of statements that collide, and ways to find their endings without reduction. */
import fc from 'fast-check';
import { exploreSchedules } from '../../src/explorer';
import { afterStepsKey, splitKeyOf } from '../../src/explorer/recorder';
import { runStrategy } from '../../src/explorer/run';
import { type Execution, execute, type Subject } from '../../src/runtime/execute';
import type { HostName } from '../../src/runtime/hosts/host-name';
import { seededRandom } from '../../src/runtime/seeded-random';
import { prepare } from '../engine';

/** A program draws on one theme and on `common`, so that its statements meet on the same objects. */
const themes: Readonly<Record<string, { readonly declares: string; readonly statements: readonly string[] }>> = {
  memory: {
    declares: 'var list = new List<int>();',
    statements: [
      'x = y + 1;',
      'y = 5;',
      'Interlocked.Add(ref y, 2);',
      'if (Interlocked.CompareExchange(ref y, 1, 0) == 0) x = 3;',
      'Volatile.Write(ref y, 1);',
      'if (Volatile.Read(ref y) == 1) x++;',
      'list.Add(1);',
      'Console.Write(list.Count);',
    ],
  },
  locks: {
    declares: 'object a = new(), b = new();',
    statements: [
      'lock (a) x += 3;',
      'lock (a) Console.Write(x);',
      'lock (a) lock (b) { }',
      'lock (b) lock (a) { }',
      'if (Monitor.TryEnter(a)) Monitor.Exit(a); else y = 9;',
      'lock (a) Monitor.Pulse(a);',
      'lock (a) if (!Monitor.Wait(a, 5)) y = 8;',
      'lock (a) Thread.Sleep(5);',
    ],
  },
  promises: {
    declares: 'var signal = new TaskCompletionSource();',
    statements: [
      'signal.TrySetResult();',
      'signal.TrySetResult(); Console.Write("s");',
      'signal.TrySetCanceled();',
      'signal.Task.Wait();',
      'await signal.Task;',
      'await signal.Task.ConfigureAwait(false); Console.Write("c");',
      'if (signal.Task.IsCompleted) x = 7;',
      'if (!signal.Task.Wait(5)) y = 8;',
      '_ = signal.Task.ContinueWith(_ => Console.Write("k"), TaskContinuationOptions.ExecuteSynchronously);',
      'await Task.WhenAll(signal.Task, Task.Delay(5));',
      'await Task.WhenAny(signal.Task, Task.Delay(5));',
    ],
  },
  tasks: {
    declares: '',
    statements: [
      'await Task.Run(() => x++);',
      'await Task.Run(() => { }).ConfigureAwait(false); Console.Write(Thread.CurrentThread.IsThreadPoolThread);',
      'Task.Run(() => Console.Write("r")).Wait();',
      '_ = Task.Run(() => Console.Write("d"));',
      'await Task.WhenAll(Task.Run(() => { }), Task.Run(() => y = 2));',
      'throw new Exception($"{x}");',
      'await File.WriteAllTextAsync($"{x}.txt", "");',
      'Parallel.Invoke(() => x++, () => Console.Write("p"));',
      'new Thread(() => y++).Start();',
    ],
  },
  semaphores: {
    declares: 'var gate = new SemaphoreSlim(1);',
    statements: [
      'gate.Wait();',
      'await gate.WaitAsync();',
      'gate.Release();',
      'await gate.WaitAsync(); x++; gate.Release();',
      'gate.Wait(); x++; gate.Release();',
      'if (!gate.Wait(0)) y = 6;',
      'if (!await gate.WaitAsync(5)) y = 7;',
      'Console.Write(gate.CurrentCount);',
    ],
  },
  cancellation: {
    declares: 'var source = new CancellationTokenSource(); var token = source.Token; var gate = new SemaphoreSlim(0);',
    statements: [
      'source.Cancel();',
      'source.Cancel(); Console.Write("c");',
      'source.CancelAfter(5);',
      'if (token.IsCancellationRequested) x = 4;',
      'token.Register(() => Console.Write("r"));',
      'using (token.Register(() => y++)) { }',
      'await Task.Delay(5, token);',
      'await gate.WaitAsync(token);',
      'gate.Wait(token);',
      'gate.Release();',
      'await Task.Run(() => y = 3, token);',
    ],
  },
  events: {
    declares: 'AutoResetEvent once = new(false); ManualResetEventSlim open = new(); ReaderWriterLockSlim rw = new();',
    statements: [
      'once.Set();',
      'once.WaitOne();',
      'if (!once.WaitOne(5)) y = 1;',
      'open.Set();',
      'open.Reset();',
      'open.Wait();',
      'rw.EnterReadLock(); Console.Write(x); rw.ExitReadLock();',
      'rw.EnterWriteLock(); x++; rw.ExitWriteLock();',
    ],
  },
  queues: {
    declares: 'var channel = Channel.CreateBounded<int>(1); var queue = new ConcurrentQueue<int>();',
    statements: [
      'await channel.Writer.WriteAsync(x);',
      'if (!channel.Writer.TryWrite(2)) y = 1;',
      'Console.Write(await channel.Reader.ReadAsync());',
      'Console.Write(await channel.Reader.WaitToReadAsync());',
      'channel.Writer.TryComplete();',
      'queue.Enqueue(x);',
      'Console.Write(queue.TryDequeue(out _));',
    ],
  },
  spinning: {
    declares: 'int turn = 1, taken = 0; long end = Environment.TickCount64 + 2;',
    statements: [
      'Interlocked.Increment(ref turn);',
      'while (Volatile.Read(ref turn) < 2 && Environment.TickCount64 < end) { }',
      'while (Interlocked.Exchange(ref taken, 1) == 1) { } x++; Volatile.Write(ref taken, 0);',
      'SpinWait.SpinUntil(() => Volatile.Read(ref turn) > 1, 20);',
    ],
  },
};

const common = ['x++;', 'Console.Write(x);', 'Console.Write("w");', 'await Task.Yield();', 'await Task.Delay(5);'];

const starts = [
  (body: string) => `Task.Run(async () => { ${body} })`,
  (body: string) => `((Func<Task>)(async () => { ${body} }))()`,
  (body: string) => `Task.Run((Action)(() => { ${body.includes('await') ? 'Console.Write("t");' : body} }))`,
];

const joins = [
  'Task.WaitAll(tasks);',
  'await Task.WhenAll(tasks);',
  'await Task.WhenAny(tasks);',
  'await tasks[0];',
  '',
];

export interface Generated {
  readonly text: string;
  readonly host: HostName;
  readonly cores: number;
}

export function programs(taskCount: number, statementsEach: number): fc.Arbitrary<Generated> {
  const text = fc.constantFrom(...Object.values(themes)).chain(({ declares, statements }) => {
    const statement = fc.constantFrom(...statements, ...statements, ...common);
    const body = (minLength: number, maxLength: number): fc.Arbitrary<string> =>
      fc.array(statement, { minLength, maxLength }).map((lines) => lines.join(' '));
    const task = fc.tuple(fc.constantFrom(...starts), body(1, statementsEach)).map(([start, lines]) => start(lines));
    const tasks = fc.array(task, { minLength: taskCount, maxLength: taskCount });
    return fc.tuple(tasks, body(0, 1), fc.constantFrom(...joins)).map(
      ([started, own, join]) => `using System.Collections.Concurrent; using System.Threading.Channels;
        int x = 0, y = 0; ${declares}
        Task[] tasks = { ${started.join(',\n')} };
        try { ${own} ${join} } catch (Exception e) { Console.Write(e.Message); }
        Console.Write($" {x} {y}");`,
    );
  });
  return fc.record({
    text,
    host: fc.constantFrom<HostName>(
      'console',
      'console',
      'console',
      'aspnetcore',
      'wpf',
      'winforms',
      'aspnet',
      'unity',
    ),
    cores: fc.constantFrom(1, 2, 4, 4),
  });
}

export function subjectOf({ text, ...options }: Pick<Generated, 'text'> & Partial<Generated>): Subject {
  const { subject, diagnostics } = prepare([{ name: 'Program.cs', text }], options);
  if (!subject) throw new Error(diagnostics.map(({ message }) => message).join('\n'));
  return subject;
}

/** Each outcome with its output, and "race" if any run had a data race. */
export class Seen extends Set<string> {
  note({ outcome, stdout, trace }: Execution): void {
    this.add(`${outcome} ${stdout}`);
    if (trace.some((event) => event.kind === 'race' && !event.isBenign)) this.add('race');
  }
}

export function search(
  subject: Subject,
  maxSchedules?: number,
): { seen: Seen; schedules: number; exhaustive: boolean } {
  const seen = new Seen();
  const visit = (run: Execution): 'continue' => {
    seen.note(run);
    return 'continue';
  };
  return { seen, ...exploreSchedules(subject, visit, { maxSchedules }) };
}

/** Every interleaving, with a switch allowed at every shared variable. Undefined if there are more than `limit`. */
export function tryEverything({ text }: Generated, subject: Subject, limit: number): Seen | undefined {
  const splits = ['x', 'y', 'List<int>'].map(splitKeyOf).concat(text.includes('list.') ? [afterStepsKey] : []);
  const seen = new Seen();
  const path: { pick: number; count: number }[] = [];
  for (let runs = 1; runs <= limit; runs++) {
    let depth = 0;
    const next = (count: number): number => {
      path[depth] ??= { pick: 0, count };
      return path[depth++].pick;
    };
    seen.note(runStrategy(subject, { pickNext: ({ length }) => next(length), pickCase: next }, splits));
    while (path.length > 0 && ++path[path.length - 1].pick === path[path.length - 1].count) path.pop();
    if (path.length === 0) return seen;
  }
  return undefined;
}

/** Switches at random between any two instructions. It relies on none of the search's ideas: no splits, no spin watch. */
export function preemptAtRandom(subject: Subject, runs: number): Seen {
  const seen = new Seen();
  for (let seed = 0; seed < runs; seed++) {
    const random = seededRandom(seed);
    const rarity = 2 ** (seed % 4);
    const chooser = {
      slice: 1 + (seed % 7),
      pickNext: ({ length }: readonly unknown[], usual: number) => (random() % rarity ? usual : random() % length),
      pickCase: (count: number) => random() % count,
      splitsAt: () => false,
    };
    seen.note(execute(subject, chooser));
  }
  return seen;
}
