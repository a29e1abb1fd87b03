import fc from 'fast-check';
import { expect, test } from 'vitest';
import { prepare } from '../../src/engine/programs';
import { exploreSchedules } from '../../src/explorer';
import { splitKeyOf } from '../../src/explorer/recorder';
import { runStrategy } from '../../src/explorer/run';

const endingOf = ({ outcome, stdout }) => `${outcome} ${stdout}`;

/** The endings of every interleaving, with no reduction and a switch allowed at every shared variable. */
function tryEverything(subject, limit) {
  const splits = ['x', 'y'].map(splitKeyOf);
  const endings = new Set();
  const path = [];
  for (let runs = 1; runs <= limit; runs++) {
    let depth = 0;
    const next = (count) => {
      path[depth] ??= { pick: 0, count };
      return path[depth++].pick;
    };
    endings.add(endingOf(runStrategy(subject, { pickNext: ({ length }) => next(length), pickCase: next }, splits)));
    while (path.length > 0 && ++path.at(-1).pick === path.at(-1).count) path.pop();
    if (path.length === 0) return { endings, runs };
  }
  return undefined;
}

function reduce(subject) {
  const endings = new Set();
  const visit = (run) => {
    endings.add(endingOf(run));
    return 'continue';
  };
  return { endings, ...exploreSchedules(subject, visit) };
}

const statements = [
  'x++;',
  'x = y + 1;',
  'y = 5;',
  'Console.Write(x);',
  'Console.Write("w");',
  'Interlocked.Add(ref y, 2);',
  'lock (a) x += 3;',
  'lock (a) lock (b) { }',
  'lock (b) lock (a) { }',
  'if (Monitor.TryEnter(a)) Monitor.Exit(a); else y = 9;',
  'signal.TrySetResult();',
  'signal.Task.Wait();',
  'await signal.Task;',
  'if (signal.Task.IsCompleted) x = 7;',
  'await Task.Yield();',
  'await Task.Delay(5);',
  'if (!signal.Task.Wait(5)) y = 8;',
  'source.Cancel();',
  'if (source.IsCancellationRequested) x = 4;',
];

const starts = [
  (body) => `Task.Run(async () => { ${body} })`,
  (body) => `((Func<Task>)(async () => { ${body} }))()`,
  (body) => `Task.Run(() => { ${body.replace(/await [^;]*;/g, '')} })`,
];

const joins = [
  'Task.WaitAll(first, second);',
  'await Task.WhenAll(first, second);',
  'await Task.WhenAny(first, second);',
  '',
];

const body = (maxLength) => fc.array(fc.constantFrom(...statements), { maxLength }).map((lines) => lines.join(' '));
const task = fc.tuple(fc.constantFrom(...starts), body(2)).map(([start, lines]) => start(lines));

const program = fc.tuple(task, task, body(1), fc.constantFrom(...joins)).map(
  ([first, second, own, join]) => `
    class Program {
      static int x, y;
      static async Task Main() {
        object a = new(), b = new();
        var signal = new TaskCompletionSource();
        var source = new CancellationTokenSource();
        Task first = ${first};
        Task second = ${second};
        ${own} ${join}
        Console.Write($" {x} {y}");
      }
    }`,
);

const subjectOf = (text, options = {}) => prepare([{ name: 'Program.cs', text }], options).subject;

test('reduction finds the same endings as trying every interleaving', { timeout: 600_000 }, () => {
  let compared = 0;
  const setting = fc.record({
    host: fc.constantFrom('console', 'console', 'wpf', 'aspnet'),
    cores: fc.constantFrom(1, 4),
  });
  const property = fc.property(program, setting, (text, options) => {
    const subject = subjectOf(text, options);
    const everything = tryEverything(subject, Number(process.env.INTERLEAVINGS ?? 1500));
    if (!everything) return;
    compared++;
    const { endings, exhaustive } = reduce(subject);
    expect({ endings, exhaustive }).toEqual({ endings: everything.endings, exhaustive: true });
  });
  fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.PROGRAMS ?? 40) });
  expect(compared).toBeGreaterThan(10);
});

test('work that shares nothing needs no second order', () => {
  const subject = subjectOf(`
    int[] counts = new int[3];
    void Count(int slot) { for (int i = 0; i < 20; i++) Interlocked.Increment(ref counts[slot]); }
    Task.WaitAll(Task.Run(() => Count(0)), Task.Run(() => Count(1)), Task.Run(() => Count(2)));`);
  // The usual schedule, and one of the search.
  expect(reduce(subject)).toMatchObject({ schedules: 2, exhaustive: true });
});
