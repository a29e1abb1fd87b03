import { describe, expect, test } from 'vitest';
import type { Scenario } from '../../src/engine/results';
import { explore, grade, OptionError, ScheduleError, stepsOf } from '../engine';
import { readProgram } from '../oracle/corpus';
import { allSteps, program, stepSaying } from './helpers';

const loading = (wait: string, configure = '') => `int size = 7;
string theme = ${wait};
Console.WriteLine(theme);
async Task<string> LoadAsync(int limit)
{
    string name = "dark";
    await Task.Delay(300)${configure};
    return name;
}`;
const hang = program(loading('LoadAsync(size).Result'), { host: 'wpf' });

describe('the state at a step', () => {
  test('has the stack of each thread, with the locals that have a value', () => {
    const { threads, at } = stepSaying(hang, 'goes on to line 7');
    expect(at).toEqual({ file: 'Program.cs', line: 7 });
    expect(threads.items).toMatchObject([{ label: 'UI thread', state: 'running' }]);
    expect(threads.items[0].stack.items.map(({ method, at, variables }) => [method, at.line, variables.items])).toEqual(
      [
        [
          'LoadAsync',
          7,
          [
            { name: 'limit', value: '7', isChanged: false },
            { name: 'name', value: '"dark"', isChanged: true },
          ],
        ],
        ['Main', 2, [{ name: 'size', value: '7', isChanged: false }]],
      ],
    );
  });

  test('shows a deadlock as a blocked thread, and a method in its queue', () => {
    const last = allSteps(hang).at(-1);
    expect(last).toMatchObject({ ms: 300, thread: undefined, sentence: expect.stringMatching(/^Deadlock/) });
    expect(last?.threads.items[0]).toMatchObject({ state: 'blocked', detail: 'waits for the task of LoadAsync' });
    expect(last?.suspended.items).toMatchObject([{ name: 'LoadAsync', at: { line: 7 }, isQueued: true }]);
    expect(last?.suspended.items[0].variables.items.map(({ name }) => name)).toEqual(['limit', 'name']);
    expect(last?.queues.map(({ kind, waiting }) => [kind, waiting.items])).toEqual([
      ['ui', ['LoadAsync']],
      ['pool', []],
    ]);
    expect(last?.tasks.items.map(({ name, state }) => [name, state])).toEqual([
      ['Task.Delay on line 7', 'succeeded'],
      ['LoadAsync', 'queued'],
    ]);
  });

  test('has work in the pool queue from when it is queued until a thread takes it', () => {
    const scenario = program('await Task.Run(() => 42);');
    expect(stepSaying(scenario, 'queues the work').queues[0].waiting.items).toEqual(['Task.Run']);
    expect(stepSaying(scenario, 'starts the lambda').queues[0].waiting.items).toEqual([]);
    expect(stepSaying(scenario, 'completes with 42').tasks.items[0]).toEqual({
      name: 'Task.Run on line 1',
      state: 'succeeded',
      detail: '42',
    });
  });

  test('has only the output so far', () => {
    const outputs = allSteps(program('Console.WriteLine("a");\nConsole.WriteLine("b");')).map(({ output }) => output);
    expect(outputs).toEqual(['', 'a\n', 'a\n', 'a\nb\n', 'a\nb\n']);
  });

  test("does not show a loop's variable with its value from the round before", () => {
    const steps = allSteps(
      program('for (int i = 0; i < 2; i++)\n{\nstring text = "round " + i;\nGC.KeepAlive(text);\n}'),
    );
    const namesOn = (line: number) =>
      steps
        .filter(({ at }) => at?.line === line)
        .map(({ threads }) => threads.items[0].stack.items[0].variables.items.map(({ name }) => name));
    expect(namesOn(3)).toEqual([['i'], ['i']]);
    expect(namesOn(4)).toEqual([
      ['i', 'text'],
      ['i', 'text'],
    ]);
  });
});

describe('the sentence says why', () => {
  const awaited = 'await LoadAsync(size)';
  test.for([
    ['wpf', loading(awaited), 'The rest of LoadAsync is posted to the UI thread, because its await captured it.'],
    ['aspnet', loading(awaited), "is posted to the request's context, because its await captured it."],
    ['console', loading(awaited), 'at once, because it completed the awaited task and the await captured no context.'],
    ['wpf', loading(awaited, '.ConfigureAwait(false)'), 'ConfigureAwait(false) tells the await to capture no context.'],
    [
      'wpf',
      'await Task.FromResult(1);',
      'The await on line 1 does not suspend, because what it awaits has already finished',
    ],
    [
      'console',
      'await Task.Yield();',
      'is queued for the thread pool, because Task.Yield found no context to post it to.',
    ],
    [
      'wpf',
      loading('LoadAsync(size).Result'),
      'blocks at .Result on line 2: it waits for the task of LoadAsync, and takes no messages',
    ],
    [
      'console',
      'try { await Task.Run(() => throw new IOException("gone")); } catch { }',
      'IOException ("gone") is thrown on line 1, because the awaited task did not succeed.',
    ],
    [
      'console',
      'var source = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);\nTask waiter = WaitAsync();\nsource.SetResult();\nawait waiter;\nasync Task WaitAsync() => await source.Task;',
      'because the task that it awaited does not let continuations run inline.',
    ],
    [
      'console',
      'await foreach (int n in Count()) { }\nasync IAsyncEnumerable<int> Count() { await Task.Delay(5); yield return 1; }',
      'Count yields an item on pool thread 4',
    ],
  ] as const)('case %#, on %s', ([host, text, words]) => {
    expect(stepSaying(program(text, { host }), words).sentence).toContain(words);
  });

  test('a starved pool grows, on no thread', () => {
    const text = 'Task.WaitAll(Task.Run(() => Thread.Sleep(5000)), Task.Run(() => Thread.Sleep(5000)));';
    const step = stepSaying(program(text, { cores: 1 }), 'the pool grows to 2 threads, because work has been waiting');
    expect(step).toMatchObject({ thread: undefined, at: undefined });
  });

  test('a lost update is told as its reads and writes', () => {
    const { files } = readProgram('tests/stepping/puzzles/lost-update.cs');
    const schedule = explore(files).outcomes.find(({ stdout }) => stdout === '1\n')?.schedule;
    const told = allSteps({ kind: 'program', files, options: { schedule } }).map(({ sentence }) => sentence);
    const accesses = told.flatMap(
      (sentence) => /(reads|writes \d to) count on line 2(, and gets \d)?/.exec(sentence)?.[0] ?? [],
    );
    const [read, write] = ['reads count on line 2, and gets 0', 'writes 1 to count on line 2'];
    expect(accesses).toEqual([read, read, write, write]);
  });
});

describe('values', () => {
  const shown = (declarations: string, types = '') => {
    const { threads } = stepSaying(program(`${declarations}\nConsole.Write("end");\n${types}`), 'prints "end"');
    return threads.items[0].stack.items[0].variables.items.map(({ value }) => value);
  };

  test('are written as C# would write them', () => {
    expect(
      shown(
        `var a = 'x'; var b = 0.1f; var c = 1.50m; long d = 1L << 40; int? e = null; var f = DayOfWeek.Monday; object g = 3;
var h = (id: 1, name: "Ann"); var i = new[] { 1, 2, 3, 4, 5, 6, 7 }; var j = new Dictionary<string, List<int>> { ["k"] = [1] };
var k = TimeSpan.FromSeconds(2); var l = Task.FromResult(5); var m = new { Size = 2 }; var n = "a\\n\\"b";`,
      ),
    ).toEqual([
      "'x'",
      '0.1',
      '1.50',
      '1099511627776',
      'null',
      'Monday',
      '3',
      '(id: 1, name: "Ann")',
      '[1, 2, 3, 4, 5, 6, … 7 in all]',
      '["k": [1]]',
      '2000 ms',
      'Task (result 5)',
      '{ Size = 2 }',
      '"a\\n\\"b"',
    ]);
  });

  test('say how a semaphore, a completion source and a concurrent dictionary stand', () => {
    const declarations = `var a = new SemaphoreSlim(2); a.Wait(); var b = new TaskCompletionSource<int>(); b.SetResult(4);
var c = new System.Collections.Concurrent.ConcurrentDictionary<int, int>(); c[1] = 1;`;
    expect(shown(declarations)).toEqual(['SemaphoreSlim (1 free)', 'Task (result 4)', '[1 item]']);
  });

  test('run none of the program, and end where objects form a cycle', () => {
    const types = `class Node { public Node Next; public int Loud { get { Console.Write("getter"); return 1; } }
public override string ToString() { Console.Write("ToString"); return ""; } }`;
    const declarations =
      'var node = new Node(); node.Next = node; var lazy = new[] { 1 }.Select(n => { Console.Write("query"); return n; });';
    expect(shown(declarations, types)[0]).toBe('Node { Next = Node { Next = Node } }');
    expect(allSteps(program(`${declarations}\nConsole.Write("end");\n${types}`)).at(-1)?.output).toBe('end');
  });

  test('include static fields, without running a static constructor early', () => {
    const text =
      'Console.Write("a");\nBox.Count++;\nConsole.Write("c");\nstatic class Box { public static int Count; static Box() { Console.Write("b"); } }';
    expect(stepSaying(program(text), 'prints "a"').statics.items).toEqual([]);
    expect(stepSaying(program(text), 'prints "c"')).toMatchObject({
      output: 'abc',
      statics: { items: [{ name: 'Count', value: '1' }] },
    });
  });
});

describe('long runs', () => {
  const busy = program('for (int i = 0; i < 400; i++)\n{\n    int twice = i * 2;\n    await Task.Delay(1);\n}');

  test('a window has the same steps wherever it begins', () => {
    const whole = stepsOf(busy, { from: 0, count: 2000, needsTotal: true });
    expect(whole.total).toBeGreaterThan(2000);
    for (const from of [0, 1, 203, 1500]) {
      expect(stepsOf(busy, { from, count: 7 })).toMatchObject({
        total: undefined,
        steps: whole.steps.slice(from, from + 7),
      });
    }
    expect(stepsOf(busy, { from: (whole.total ?? 0) - 1, count: 50 }).steps).toMatchObject([
      { sentence: 'The program has ended.' },
    ]);
  });

  test('a long loop is a few steps, and the lines after it are stepped again', () => {
    const scenario = program(
      'long sum = 0;\nfor (int i = 0; i < 200000; i++)\n    sum += i;\nsum = -sum;\nConsole.Write(sum);',
    );
    expect(allSteps(scenario).length).toBeLessThan(40);
    expect(stepSaying(scenario, 'keeps repeating').at?.line).toBe(2);
    expect(stepSaying(scenario, 'line 5; sum is now').sentence).toContain('-19999900000');
  });

  test('many tasks are cut short, and counted', () => {
    const scenario = program('await Task.WhenAll(Enumerable.Range(0, 100).Select(async n => await Task.Delay(10)));');
    const { suspended } = stepSaying(scenario, 'the task from Task.WhenAll has not');
    expect(suspended.items.length).toBeLessThan(10);
    expect(suspended.items.length + suspended.leftOut).toBe(101);
  });

  test('each task that a loop makes is listed, even in the rounds that are left out', () => {
    const text =
      'var all = new List<Task>();\nfor (int i = 0; i < 30; i++)\n    all.Add(Task.Delay(10));\nConsole.Write("made");';
    const { tasks } = stepSaying(program(text), 'prints "made"');
    expect(tasks.items.length + tasks.leftOut).toBe(30);
  });

  test('the nearest events are found beyond the window', () => {
    const scenario = program('Console.Write("a");\nint a = 1;\nint b = 2;\nint c = 3;\nConsole.Write(a + b + c);');
    expect(stepsOf(scenario, { from: 3, count: 1 }).steps).toMatchObject([{ previousEvent: 1, nextEvent: 6 }]);
  });
});

describe('a check', () => {
  const exercise = {
    hosts: ['wpf' as const],
    allow: [],
    support:
      'public interface IStore { Task<int> ReadAsync(); }\npublic class Vault { int hiddenPin = 4711; public int Size => hiddenPin > 0 ? 1 : 0; }',
    checks: `using Xunit;
public class SecretChecks
{
    class SecretFake : IStore { int secretField = 9876; public async Task<int> ReadAsync() { await Task.Delay(5); return secretField > 0 ? 1 : 0; } }
    static int secretStatic = 9876;
    [Fact(DisplayName = "Adds")] public async Task SecretMethod()
    {
        int secretLocal = secretStatic;
        async Task SecretHelper() => await Task.Yield();
        await SecretHelper();
        await Task.Run(() => secretLocal);
        Assert.Equal(secretLocal, await Reader.ReadAsync(new SecretFake(), new List<SecretFake> { new() }, new Vault()));
    }
}`,
  };
  const answer =
    'public static class Reader {\npublic static async Task<int> ReadAsync(IStore store, object more, Vault vault) {\nint read = await store.ReadAsync();\nreturn read + 1;\n} }';

  test('is stepped without a word of its own code, up to its failed assertion', () => {
    const [check] = grade(exercise, answer).checks;
    const scenario: Scenario = { kind: 'check', exercise, answer, check };
    const window = stepsOf(scenario, { from: 0, count: 2000, needsTotal: true });
    expect(JSON.stringify(window)).not.toMatch(/secret|Checks\.cs|9876/i);
    expect(JSON.stringify(window.steps)).not.toMatch(/hiddenPin|4711/);
    expect(window.total).toBe(window.steps.length);
    expect(window.steps.map(({ sentence }) => sentence)).toContain('The UI thread goes on to line 4; read is now 1.');
    expect(window.steps.at(-1)?.sentence).toBe('The check stops here, because it did not find what it expected.');
  });
});

describe('bad input', () => {
  test('code that does not compile has no steps', () => {
    expect(stepsOf(program('int x = ;'), { from: 0, count: 1 })).toMatchObject({ total: 0, steps: [] });
  });

  test('a senseless window, or a schedule of other code, is refused', () => {
    expect(() => stepsOf(hang, { from: -1, count: 1 })).toThrow(OptionError);
    expect(() => stepsOf(hang, { from: 0, count: 0 })).toThrow(OptionError);
    const { files } = readProgram('tests/stepping/puzzles/lost-update.cs');
    const schedule = explore(files).outcomes.find(({ stdout }) => stdout === '1\n')?.schedule;
    expect(() => allSteps(program('Console.Write(1);', { schedule }))).toThrow(ScheduleError);
  });
});
