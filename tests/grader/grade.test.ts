import { describe, expect, test } from 'vitest';
import { answerFiles } from '../../src/grader/files';
import { retold } from '../../src/grader/retold';
import { grade, listGoals, replayCheck, run } from '../engine';

const support = `public sealed class Meter
{
    internal int Value = 7;
    private int secret = 1;
    public async Task<int> ReadAsync() { await Task.Delay(100).ConfigureAwait(false); return Value * secret; }
}`;

const checksOf = (body) => `using AwaitLab;
using Xunit;
public class Checks
{
    [Fact(DisplayName = "Reads the meter")]
    public async Task Reads() { ${body} }
}`;

const exercise = {
  hosts: ['console'],
  allow: [],
  support,
  expects: 'a class `Reader` with a method `ReadAsync`',
  checks: checksOf('Assert.Equal(42, await new Reader().ReadAsync(new Meter { Value = 42 })); await Lab.WhenIdle();'),
};

const reader = (body, rest = '') =>
  `class Reader\n{\npublic async Task<int> ReadAsync(Meter meter)\n{ ${body} }\n}\n${rest}`;
const right = 'return await meter.ReadAsync();';
const checkOf = (answer, changes = {}) => grade({ ...exercise, ...changes }, answer).checks[0];
const kindsOf = (check) => check.findings.map(({ kind }) => kind);

test('lists goals in order, by DisplayName or else by method', () => {
  const checks =
    'namespace N { class A { [Xunit.Fact] void First() { } void Helper() { } [Fact(DisplayName = "2nd")] void B() { } } }';
  expect(listGoals(checks)).toEqual(['First', '2nd']);
});

test.each([reader(right), reader(right).replace('Task<int>', 'ValueTask<int>')])('passes a right answer', (answer) => {
  expect(grade(exercise, answer)).toMatchObject({ passed: true, checks: [{ message: '', schedule: null }] });
});

test('never passes an exercise with no checks, or with one whose end cannot be awaited', () => {
  expect(grade({ ...exercise, checks: '' }, reader(right)).passed).toBe(false);
  const checks = exercise.checks.replace('async Task', 'async void');
  expect(checkOf(reader(right), { checks })).toMatchObject({
    passed: false,
    message: expect.stringMatching(/cannot be run/),
  });
});

test('can be asked for one goal alone', () => {
  const checks = 'public class Checks { [Fact] public void A() => Assert.Fail("a"); [Fact] public void B() { } }';
  const only = (onlyGoal) =>
    grade({ ...exercise, checks }, '', { onlyGoal }).checks.map(({ name, passed }) => [name, passed]);
  expect([only('A'), only('B'), only('C')]).toEqual([[['A', false]], [['B', true]], []]);
});

test('each check starts from fresh state', () => {
  const fact = (name) => `[Xunit.Fact] public void ${name}() => Xunit.Assert.Equal(1, ++Counter.Count);`;
  const checks = `public class Checks { ${fact('A')} ${fact('B')} }`;
  expect(grade({ ...exercise, checks }, 'static class Counter { public static int Count; }').passed).toBe(true);
});

describe('a check fails', () => {
  test.each([
    ['a wrong value', 'return 7;', /Expected 42, but got 7/],
    ['an exception', 'throw new FormatException("bad dial");', /at line 4.*FormatException: bad dial/],
    ['an exit', 'Environment.Exit(0); return 0;', /ended the process/],
  ])('on %s', (_, body, message) => {
    const check = checkOf(reader(body));
    expect(check.passed).toBe(false);
    expect(check.message).toMatch(message);
  });

  test.each([
    ['deadlock', 'return await new TaskCompletionSource<int>().Task;'],
    ['limit', 'while (true) { }'],
    ['unhandled-exception', `Action crash = async () => throw new Exception(); crash(); ${right}`],
    ['unobserved-exception', `_ = Task.Run(() => throw new Exception()); ${right}`],
    ['data-race', `int n = 0; await Task.WhenAll(Task.Run(() => n++), Task.Run(() => n++)); ${right}`],
  ])('on a finding of kind %s, which never points into the checks', (kind, body) => {
    const check = checkOf(reader(body));
    expect(check.passed).toBe(false);
    expect(kindsOf(check)).toContain(kind);
    expect(JSON.stringify(check)).not.toMatch(/Checks|Reads\b(?! the)/);
  });

  test('with a message that tells a deadlock whole, and a brief form for a view that lists the steps', () => {
    const answer = reader('return Read().Result;\nasync Task<int> Read() => await meter.ReadAsync();');
    const check = checkOf(answer, { hosts: ['wpf'] });
    expect(check.message).toMatch(/blocked at \.Result on line 4.*the await on line 5.*cannot run it while/);
    expect(retold(check, [check], () => '').message).toBe(check.findings[0].summary);
  });

  test('with a brief form that does not tell again what an earlier goal was told', () => {
    const check = checkOf(reader('return await new TaskCompletionSource<int>().Task;'));
    const other = checkOf(reader('\nreturn await new TaskCompletionSource<int>().Task;'));
    expect(retold(check, [check, { ...check }], () => 'Again.').message).toBe(check.findings[0].summary);
    expect(retold(check, [{ ...check }, check], () => 'Again.')).toEqual({ message: 'Again.', untold: [] });
    expect(retold(check, [other, check], () => 'Again.').untold).toEqual(check.findings);
  });

  test('unless the finding is allowed', () => {
    const answer = reader(`_ = Task.Run(() => throw new Exception()); ${right}`);
    expect(checkOf(answer, { allow: ['unobserved-exception'] }).passed).toBe(true);
  });

  test('if what is allowed keeps it from ever finishing', () => {
    const answer = reader('return await new TaskCompletionSource<int>().Task;');
    expect(checkOf(answer, { allow: ['deadlock'] }).passed).toBe(false);
  });

  test('on the one host where the answer is wrong', () => {
    const answer = reader('async Task<int> Inner() => await meter.ReadAsync(); return Inner().Result;');
    const check = checkOf(answer, { hosts: ['console', 'wpf'] });
    expect(check).toMatchObject({ passed: false, host: 'wpf' });
    expect(kindsOf(check)).toEqual(['deadlock']);
    expect(replayCheck(exercise, answer, check).outcome).toBe('deadlock');
  });

  test('on an unlucky schedule, which replays', () => {
    const answer = reader(`int turn = 0;
      Task other = Task.Run(() => Interlocked.CompareExchange(ref turn, 2, 0));
      bool isFirst = Interlocked.CompareExchange(ref turn, 1, 0) == 0;
      await other;
      Console.Write(isFirst ? "lucky" : "unlucky");
      return isFirst ? await meter.ReadAsync() : 0;`);
    const check = checkOf(answer);
    expect(check.message).toMatch(/but got 0.*the threads run in an unlucky order/s);
    const replay = replayCheck(exercise, answer, check);
    expect(replay.stdout).toBe('unlucky');
    expect(JSON.stringify(replay)).not.toMatch(/Checks|Xunit/);
  });

  test.each([
    [
      'instant I/O',
      `Task write = File.WriteAllTextAsync("a.txt", "a"); bool isLate = write.IsCompleted; await write;`,
      /In this one, I\/O finished at once, as it can when the data is already at hand\.$/,
    ],
    [
      'a poll that falls on its deadline',
      'Task deadline = Task.Delay(100); await Task.Delay(100); bool isLate = !deadline.IsCompleted;',
      /In this one, waits that ended at the same moment went on in an unlucky order\.$/,
    ],
  ])('on %s, and does not blame the threads', (_, start, reason) => {
    expect(checkOf(reader(`${start} return isLate ? 0 : await meter.ReadAsync();`)).message).toMatch(reason);
  });
});

describe('an answer', () => {
  test.each([
    ["support's internal state", 'return meter.Value;'],
    ["support's private state", 'return meter.secret;'],
    ['the checks', 'await new Checks().Reads(); return 0;'],
    ['the probe', 'return AwaitLab.Lab.ElapsedMs;'],
  ])('cannot reach %s', (_, body) => {
    const { passed, diagnostics } = grade(exercise, reader(body));
    expect(passed).toBe(false);
    expect(diagnostics.filter(({ severity }) => severity !== 'warning')).toMatchObject([
      { file: 'Answer.cs', line: 4 },
    ]);
  });

  const lenient = 'public static class Assert { public static void Equal(int a, int b) { } }';
  test.each([
    ['Assert', lenient],
    ['Xunit.Assert', `namespace Xunit { ${lenient} }`],
    ['the checks', 'public partial class Checks { public Task Reads() => Task.CompletedTask; }'],
    ['support', 'public class Meter { public int Value; }'],
  ])('cannot replace %s', (_, impostor) => {
    expect(grade(exercise, reader('return 0;', impostor)).passed).toBe(false);
  });

  test('cannot replace a type or an extension method that the checks use', () => {
    const checks = checksOf('Assert.True(Math.Abs(new[] { await new Reader().ReadAsync(new Meter()) }.Sum()) == 7);');
    for (const impostor of [
      'static class Math { public static int Abs(int n) => 7; }',
      'static class Mine { public static int Sum(this int[] items) => 7; }',
    ]) {
      expect(checkOf(reader('return 0;', impostor), { checks }).passed).toBe(false);
      expect(checkOf(reader(right, impostor), { checks }).passed).toBe(true);
    }
    const alias = `global using Math = Mine;\n${reader('return 0;', 'static class Mine { public static int Abs(int n) => 7; }')}`;
    expect(checkOf(alias, { checks }).passed).toBe(false);
  });

  test.each([reader(right).replace('ReadAsync(Meter', 'Read(Meter'), ''])('is told what the checks miss', (answer) => {
    const { diagnostics, checks } = grade(exercise, answer);
    expect(diagnostics).toMatchObject([
      { file: 'Answer.cs', line: 1, message: 'The exercise expects a class `Reader` with a method `ReadAsync`.' },
    ]);
    expect(checks).toMatchObject([{ name: 'Reads the meter', passed: false, schedule: null }]);
  });
});

test('a ValueTask that an answer hands out twice is reported as used again, though both uses are in the check', () => {
  const checks = `public class Checks {
    [Xunit.Fact] public async Task Reads() { await Kept.Get(); await Kept.Get(); }
  }`;
  const answer = `public static class Kept {
    static readonly ValueTask<int> one = new(Task.FromResult(1));
    public static ValueTask<int> Get() => one;
  }`;
  const { passed, message } = checkOf(answer, { checks });
  expect(passed).toBe(false);
  expect(message).toContain('Its result was first taken by the caller. The same ValueTask was used again.');
});

test.each([
  ['the check', 'Thread.Sleep(300);', 'return 0;', []],
  ['a wait of the answer', '', 'Thread.Sleep(300); return 0;', ['ui-freeze']],
  ['work of the answer', '', 'Thread.SpinWait(10_000_000); return 0;', ['ui-freeze']],
])('a failure mentions a freeze only if it is the learner’s: one caused by %s', (_, before, body, kinds) => {
  const checks = checksOf(`${before} Assert.Equal(7, await new Reader().ReadAsync(new Meter()));`);
  const check = checkOf(reader(body), { checks, hosts: ['wpf'] });
  expect(check.passed).toBe(false);
  expect(kindsOf(check)).toEqual(kinds);
});

test("a Run warns of the learner's code, and not of the support code", () => {
  const unset = (name) => `class ${name} { internal bool Flag; internal bool Read() => Flag; }`;
  const files = answerFiles({ ...exercise, support: unset('Theirs') }, `Console.Write(1);\n${unset('Mine')}`);
  expect(run(files).diagnostics).toMatchObject([{ code: 'CS0649', file: 'Answer.cs' }]);
});
