import { describe, expect, test } from 'vitest';
import type { HostName } from '../../src/runtime/hosts/host-name';
import { explore, repeat, run } from '../engine';

/** Line 1 is the first line after the opening quote. */
const filesOf = (text) => [{ name: 'Program.cs', text: text.slice(1) }];

const findingsOf = (text, host = 'console') => run(filesOf(text), { host }).findings;

function onlyFinding(text, host = 'console') {
  const findings = findingsOf(text, host);
  expect(findings).toHaveLength(1);
  return { ...findings[0], told: [findings[0].summary, ...findings[0].steps.map((step) => step.text)] };
}

describe('deadlock', () => {
  const blocking = `
    Console.WriteLine(LoadAsync().Result);
    static async Task<int> LoadAsync() {
      return await FetchAsync();
    }
    static async Task<int> FetchAsync() {
      await Task.Delay(100);
      return 42;
    }`;

  test('through the UI thread', () => {
    expect(onlyFinding(blocking, 'wpf')).toMatchObject({
      kind: 'deadlock',
      lines: [1, 3, 6],
      told: [
        'Deadlock: the UI thread is blocked waiting for a task that needs the UI thread in order to finish.',
        'The UI thread is blocked at .Result on line 1, waiting for LoadAsync to finish.',
        'LoadAsync is paused at the await on line 3, waiting for FetchAsync.',
        "FetchAsync is ready to go on after the await on line 6, but that await captured the UI thread's context, so the rest of the method must run on the UI thread.",
        'The UI thread cannot run it while it is blocked, so neither can ever go on.',
      ],
    });
  });

  test("through a request's context", () => {
    const { lines, told } = onlyFinding(blocking, 'aspnet');
    expect(lines).toEqual([1, 3, 6]);
    expect(told[1]).toBe('Pool thread 4 is blocked at .Result on line 1, waiting for LoadAsync to finish.');
    expect(told.at(-1)).toBe(
      'That context admits one thread at a time, and pool thread 4 will not leave it while it is blocked.',
    );
  });

  test('through locks', () => {
    const finding = onlyFinding(`
      object a = new(), b = new();
      var other = new Thread(() => {
        lock (b) { Thread.Sleep(10);
          lock (a) { } } });
      other.Start();
      lock (a) { Thread.Sleep(10);
        lock (b) { } }`);
    expect(finding).toMatchObject({
      lines: [3, 4, 6, 7],
      told: [
        'Deadlock: two threads each hold a lock that the other is waiting for.',
        'The main thread is blocked at lock on line 7, waiting for a lock that thread 4 took on line 3 and still holds.',
        'Thread 4 is blocked at lock on line 4, waiting for a lock that the main thread took on line 6 and still holds.',
      ],
    });
  });

  test('on a task that nothing completes', () => {
    const finding = onlyFinding(`
      var reply = new TaskCompletionSource<int>();
      await reply.Task;`);
    expect(finding).toMatchObject({
      lines: [1, 2],
      told: [
        'Deadlock: the program waits for a task that nothing will ever complete.',
        'Main is paused at the await on line 2, waiting for the task made on line 1.',
        'The task made on line 1 waits for its TaskCompletionSource to be given a result, and no code that could bring that about is left to run.',
      ],
    });
  });

  test('on a task that was never started', () => {
    expect(onlyFinding('\nnew Task(() => { }).Wait();').told.at(-1)).toBe(
      'The task from new Task on line 1 was never started.',
    );
  });

  test('on a pool that may not grow', () => {
    const { told } = onlyFinding(`
      ThreadPool.SetMaxThreads(4, 4);
      Task.WaitAll(Enumerable.Range(0, 4).Select(_ => Task.Run(() => WaitAsync().Wait())).ToArray());
      static async Task WaitAsync() => await Task.Delay(10);`);
    expect(told).toContain('Every thread that the pool may have is blocked, so it never gets its turn.');
  });

  test('a long chain is shortened', () => {
    const { steps } = onlyFinding(`
      await Down(500);
      static async Task Down(int n) { await (n == 0 ? new TaskCompletionSource().Task : Down(n - 1)); }`);
    expect(steps.map(({ text }) => text)).toContain('(495 more waits follow.)');
  });
});

test('a data race names both accesses', () => {
  const finding = onlyFinding(`
    int total = 0;
    var adder = new Thread(() => total = 1);
    adder.Start();
    Console.Write(total);`);
  expect(finding).toMatchObject({ kind: 'data-race', lines: [2, 4] });
  expect(finding.told.slice(0, 3)).toEqual([
    'Data race: two threads can use total at the same time, and at least one changes it.',
    'The main thread reads total on line 4.',
    'Thread 4 writes it on line 2.',
  ]);
});

test('a race between two updates is told as a lost update, and one with a reader is not', () => {
  const race = (other: string) =>
    onlyFinding(`\nint count = 0;\nTask.WaitAll(Task.Run(() => count++),\nTask.Run(() => ${other}));`).message;
  expect(race('count += 2')).toContain('one update is lost');
  expect(race('Console.Write(count)')).toContain('the old value or the new one');
});

test('a deadlock gives its links and a race its accesses, at their places in the trace', () => {
  const traced = (text: string, host: HostName) => {
    const { run: { trace = [] } = {} } = repeat({ kind: 'program', files: filesOf(text), options: { host } });
    return { trace, finding: onlyFinding(text, host) };
  };
  const stuck = traced('\nLoadAsync().Wait();\nasync Task LoadAsync() => await Task.Delay(10);', 'wpf');
  const { links = [], isCycle } = stuck.finding.waits ?? {};
  expect(isCycle).toBe(true);
  expect(links.map(({ label, position }) => [label, stuck.trace[position].kind])).toEqual([
    ['UI thread', 'blocked'],
    ['LoadAsync', 'suspended'],
  ]);
  expect(stuck.finding.steps.map(({ link }) => link)).toEqual([0, 1, 1]);

  const racy = traced('\nint n = 0;\n_ = Task.Run(() => n = 1);\nThread.Sleep(50);\nConsole.Write(n);', 'console');
  expect(racy.finding.accesses).toMatchObject([
    { thread: 4, isWrite: true, ms: 0, at: { line: 2 } },
    { thread: 1, isWrite: false, ms: 50, at: { line: 4 } },
  ]);
});

test('a sleep does not order two accesses', () => {
  const finding = onlyFinding(`
    var names = new List<string>();
    _ = Task.Run(() => names.Add("a"));
    Thread.Sleep(100);
    names.Add("b");`);
  expect(finding).toMatchObject({ kind: 'data-race', lines: [2, 4] });
  expect(finding.message).toContain('A List<string> is not safe for that');
});

test('an exception from async void says why no catch saw it', () => {
  const finding = onlyFinding(`
    try { Save(); } catch { }
    await Task.Delay(100);
    static async void Save() { await Task.Delay(1);
      throw new FormatException("Bad date."); }`);
  expect(finding).toMatchObject({ kind: 'unhandled-exception', lines: [4] });
  expect(finding.told[0]).toBe('The program crashed with an unhandled FormatException ("Bad date.").');
  expect(finding.told[2]).toMatch(/^It came out of Save, which is async void/);
});

test('an exception in a task that nobody looks at', () => {
  const finding = onlyFinding(`
    _ = SaveAsync();
    await Task.Delay(100);
    static async Task SaveAsync() { await Task.Delay(1);
      throw new FormatException("Bad date."); }`);
  expect(finding).toMatchObject({
    kind: 'unobserved-exception',
    lines: [1, 4],
    told: [
      'An exception was lost: FormatException ("Bad date.").',
      'It was thrown on line 4.',
      'The task of SaveAsync, called on line 1, holds it, but nothing awaited that task or looked at its Exception.',
    ],
  });
});

describe('unfinished work', () => {
  const save = `
    static async Task SaveAsync() {
      await Task.Delay(100);
    }`;

  test('is named with its call and its await', () => {
    expect(onlyFinding(`\n_ = SaveAsync();${save}`)).toMatchObject({
      kind: 'unfinished-work',
      lines: [1, 3],
      told: [
        'The program ended before SaveAsync had finished.',
        'It was called on line 1, and nothing waited for its task.',
        'The code after the await on line 3 never ran.',
      ],
    });
  });

  test.each(['await Task.WhenAny(SaveAsync(), Task.Delay(1));', 'SaveAsync().Wait(1);', '_ = Task.Delay(100);'])(
    'is not reported for %s',
    (line) => expect(findingsOf(`\n${line}${save}`)).toEqual([]),
  );
});

describe('a frozen window', () => {
  test('names the longest wait', () => {
    const finding = onlyFinding(
      `
      Thread.Sleep(20);
      Thread.Sleep(1480);`,
      'wpf',
    );
    expect(finding).toMatchObject({
      kind: 'ui-freeze',
      lines: [2],
      told: [
        'The window froze for 1.5 s.',
        'The UI thread was blocked at Thread.Sleep on line 2, so it could not draw or answer a click.',
      ],
    });
  });

  test('names a computation', () => {
    const spin = '\nvar watch = System.Diagnostics.Stopwatch.StartNew();\nwhile (watch.ElapsedMilliseconds < 300) { }';
    expect(onlyFinding(spin, 'wpf').told[1]).toMatch(/^The UI thread was busy computing on line 2/);
  });

  test('is not reported for an await', () => {
    expect(findingsOf('\nawait Task.Delay(1500); await Task.Run(() => Thread.Sleep(1500));', 'wpf')).toEqual([]);
  });
});

test('a control used from the pool throws, and is reported even when that is caught', () => {
  const text = `
    var status = new System.Windows.Controls.TextBlock();
    try { await Task.Run(() => status.Text = "done"); }
    catch (InvalidOperationException e) { Console.Write(e.Message); }`;
  const { stdout, findings } = run(filesOf(text), { host: 'wpf' });
  expect(stdout).toBe('The calling thread cannot access this object because a different thread owns it.');
  expect(findings).toMatchObject([{ kind: 'cross-thread-access', lines: [2] }]);
  expect(findings[0].steps[0].text).toBe('Pool thread 4 used TextBlock.Text on line 2, which only the UI thread may.');
});

test.each([
  ['timers', 'while (true) await Task.Delay(1);', /50,000 waits for a timer/],
  ['output', "while (true) Console.Write(new string('x', 1000));", /characters of output/],
  ['threads', 'while (true) new Thread(() => Thread.Sleep(-1)).Start();', /2,000 threads/],
  ['time', 'while (true) Thread.Sleep(TimeSpan.FromDays(20));', /365 days/],
])('the limit on %s gives its line', (_, line, words) => {
  const { outcome, findings } = run(filesOf(`\nConsole.WriteLine();\n${line}`));
  expect(outcome).toBe('limit');
  expect(findings).toMatchObject([{ kind: 'limit', lines: [2], summary: expect.stringMatching(words) }]);
});

test('what is not modelled is refused by name, with its line', () => {
  const { outcomes } = explore(filesOf('\nConsole.WriteLine();\nnew System.Windows.Controls.Button();'));
  expect(outcomes).toMatchObject([{ outcome: 'unsupported', findings: [{ kind: 'unsupported', lines: [2] }] }]);
  expect(outcomes[0].findings[0].summary).toBe(
    'The simulator does not support windows and controls under the console host, which has no UI thread.',
  );
});
