import { expect, test } from 'vitest';
import { grade } from '../engine';

/** The first line of the message with which a check of this body fails; empty if it passes. */
function failureOf(body, host = 'console') {
  const checks = `using AwaitLab; using Xunit; public class Checks { [Fact] public async Task Check() { ${body} } }`;
  const result = grade({ hosts: [host], allow: [], checks }, '');
  expect(result.diagnostics).toEqual([]);
  return result.checks[0].message.split('\n')[0];
}

const throwing = '() => throw new ArgumentNullException("x", "no")';

test.each([
  ['True(true)', 'True(false, "why")', 'why'],
  ['False(false)', 'False(true)', 'The check failed.'],
  ['Equal("a", "a")', 'Equal("a", (string)null)', 'Expected "a", but got null.'],
  [
    'Equal(new[] { 1 }, new List<int> { 1 })',
    'Equal(new[] { 1, 2 }, new[] { 2, 1 })',
    'Expected [1, 2], but got [2, 1].',
  ],
  ['NotEqual(1, 2)', 'NotEqual(1, 1)', 'Expected anything but 1.'],
  ['Same(this, this)', 'Same(this, "b")', 'Expected the same object, but got another: "b".'],
  ['Null(null)', 'Null(1)', 'Expected null, but got 1.'],
  ['NotNull(1)', 'NotNull(null)', 'Expected a value, but got null.'],
  ['InRange(2, 2, 2)', 'InRange(4, 1, 3)', 'Expected a value from 1 to 3, but got 4.'],
  ['Empty(new int[0])', 'Empty(new[] { 1 })', 'Expected nothing, but got [1].'],
  ['Contains("b", "abc")', 'Contains(3, new[] { 1 })', 'Expected [1] to contain 3.'],
  ['DoesNotContain(3, new[] { 1 })', 'DoesNotContain("b", "abc")', 'Expected "abc" not to contain "b".'],
  [
    `ThrowsAny<ArgumentException>(${throwing})`,
    `Throws<ArgumentException>(${throwing})`,
    "Expected ArgumentException, but got ArgumentNullException: no (Parameter 'x')",
  ],
])('Assert.%s holds and Assert.%s fails', (holds, fails, message) => {
  expect(failureOf(`Assert.${holds}; Console.Write("held"); Assert.${fails};`)).toBe(message);
});

test('Assert.ThrowsAsync awaits the code', () => {
  const body = `await Assert.ThrowsAsync<TimeoutException>(async () => { await Task.Delay(5); throw new TimeoutException(); });
    await Assert.ThrowsAnyAsync<Exception>(() => Task.Delay(5));`;
  expect(failureOf(body)).toBe('Expected Exception, but nothing was thrown.');
});

test.each([
  ['await Task.Delay(300);', '300 0 0 0 0'],
  ['Thread.Sleep(300);', '300 300 1 300 300'],
  ['await Task.WhenAll(Task.Run(() => Thread.Sleep(300)), Task.Run(() => Thread.Sleep(100)));', '300 0 2 400 400'],
])('Lab measures %s', (body, expected) => {
  const report = '{Lab.ElapsedMs} {Lab.LongestUiFreezeMs} {Lab.BlockedThreads} {Lab.BlockedMs} {Lab.ThreadTimeMs}';
  expect(failureOf(`${body} Assert.Fail($"${report}");`, 'wpf')).toBe(expected);
});

test('Lab counts a spin as thread time', () => {
  const body =
    'Task delay = Task.Delay(300); while (!delay.IsCompleted) { } Assert.InRange(Lab.ThreadTimeMs, 295, 305);';
  expect(failureOf(body)).toBe('');
});

test.each(['void', 'Task', 'ValueTask'])('Lab.Finish waits for all that an async %s method starts', (type) => {
  const body = `async Task Later() { for (int i = 0; i < 40; i++) await Task.Delay(1); Thread.Sleep(900); Console.Write("late"); }
    async ${type} Start() { await Task.Delay(500); _ = Later(); }
    await Lab.Finish(() => Start());
    Assert.Equal("late", Lab.Output);
    Assert.InRange(Lab.ElapsedMs, 1440, 1500);`;
  expect(failureOf(body)).toBe('');
});

test('Lab.WhenIdle gives up on work that never ends', () => {
  const body = `async Task Forever() { while (true) await Task.Delay(7001); }
    _ = Forever(); await Lab.WhenIdle(); Assert.Equal(60000, Lab.ElapsedMs);`;
  expect(failureOf(body)).toBe('');
});

test.each([
  [
    'aspnetcore',
    'await Simulate.Requests(8, 0, index => { Thread.Sleep(100); if (index == 7) throw new Exception(); });',
    '{Lab.SlowestRequestMs} {Lab.FailedRequests} {Lab.PoolThreads}',
    '200 1 4',
  ],
  [
    'winforms',
    `var go = new System.Windows.Forms.Button();
    go.Click += (_, _) => { Thread.Sleep(300); go.Enabled = false; };
    Simulate.Click(go); Simulate.Click(go, 100); await Lab.WhenIdle();`,
    '{Lab.SlowestClickMs} {Lab.IgnoredClicks}',
    '200 1',
  ],
  ['unity', 'await Task.Yield(); Thread.Sleep(90); await Task.Yield();', '{Lab.Frames} {Lab.LongestFrameMs}', '3 100'],
])('Lab measures what happens under %s', (host, body, report, expected) => {
  expect(failureOf(`${body} Assert.Fail($"${report}");`, host)).toBe(expected);
});

test('Lab.WhenIdle waits until the user has closed a dialog, and for what follows', () => {
  const body = `async void Ask() { await Task.Yield(); new System.Windows.Window().ShowDialog(); await Task.Delay(500); Console.Write("done"); }
    Ask(); await Lab.WhenIdle(); Assert.Equal("done", Lab.Output); Assert.InRange(Lab.ElapsedMs, 500, 600);`;
  expect(failureOf(body, 'wpf')).toBe('');
});
