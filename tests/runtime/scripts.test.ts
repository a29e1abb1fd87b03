import { describe, expect, test } from 'vitest';
import { newControl } from '../../src/runtime/hosts/host-events';
import { requestsOf, uiFreezes } from '../../src/runtime/measure';
import { eventsOf } from '../../src/runtime/trace';
import { explore, OptionError, repeat, run, ScheduleError } from '../engine';

const wpf = 'using System.Windows; using System.Windows.Controls; using System.Windows.Threading; using AwaitLab;';
const forms = 'using System.Windows.Forms; using AwaitLab;';
const filesOf = (text) => [{ name: 'Program.cs', text }];

function runOf(text, options) {
  const { run, diagnostics } = repeat({ kind: 'program', files: filesOf(text), options });
  expect(diagnostics.filter(({ severity }) => severity !== 'warning')).toEqual([]);
  return run;
}

const clickAt = (button, ...times) => times.map((atMs) => ({ button, atMs }));
const clicksIn = ({ trace }) => eventsOf(trace, 'click-taken').map(({ ms, result }) => `${result} at ${ms}`);

describe('clicks', () => {
  const button = (handler) =>
    `${wpf} var go = new Button { Content = "Go" }; go.Click += async (_, _) => { ${handler} };`;

  test('wait for a blocked UI thread, so disabling the button meanwhile does not stop them', () => {
    const text = button('go.IsEnabled = false; Thread.Sleep(500); go.IsEnabled = true;');
    const result = runOf(text, { host: 'wpf', clicks: clickAt('Go', 200, 100) });
    expect(eventsOf(result.trace, 'click-made').map(({ ms }) => ms)).toEqual([100, 200]);
    expect(clicksIn(result)).toEqual(['handled at 100', 'handled at 600']);
    expect(uiFreezes(result.trace, result.virtualMs)).toMatchObject([
      { fromMs: 100, ms: 500 },
      { fromMs: 600, ms: 500 },
    ]);
  });

  test('are dropped by a button that is disabled, hidden or missing', () => {
    const text = button('go.IsEnabled = false; await Task.Delay(500); go.Visibility = Visibility.Collapsed;');
    const clicks = [...clickAt(1, 0, 200, 700), ...clickAt('Stop', 800), ...clickAt(2, 900)];
    expect(clicksIn(runOf(text, { host: 'wpf', clicks }))).toEqual([
      'handled at 0',
      'disabled at 200',
      'hidden at 700',
      'missing at 800',
      'missing at 900',
    ]);
  });

  test('cannot get past a message box, whose loop is no freeze', () => {
    const result = runOf(button('MessageBox.Show("Saved");'), { host: 'wpf', clicks: clickAt('Go', 100, 500) });
    expect(clicksIn(result)).toEqual(['handled at 100', 'blocked at 500']);
    expect(uiFreezes(result.trace, result.virtualMs)).toEqual([]);
    const work = result.trace
      .filter(({ kind, thread }) => thread === 1 && kind.startsWith('work-'))
      .map(({ kind }) => kind);
    expect(work).toEqual(work.map((_, index) => (index % 2 ? 'work-ended' : 'work-started')));
  });

  test('race with a continuation that is due in the same millisecond', () => {
    const text = `${button('Console.Write("click ");')} await Task.Delay(100); Console.Write("timer ");`;
    const { outcomes, exhaustive } = explore(filesOf(text), { host: 'wpf', clicks: clickAt('Go', 100) });
    expect([exhaustive, ...outcomes.map(({ stdout }) => stdout).sort()]).toEqual([
      true,
      'click timer ',
      'timer click ',
    ]);
  });

  test('can deadlock a program that was idle', () => {
    const text = `${button('Load().Wait();')} async Task Load() => await Task.Delay(10);`;
    expect(run(filesOf(text), { host: 'wpf' }).outcome).toBe('completed');
    expect(run(filesOf(text), { host: 'wpf', clicks: clickAt('Go', 5000) }).outcome).toBe('deadlock');
  });
});

describe('the user', () => {
  test('stays for work that nothing awaits while a window is shown', () => {
    const text = `${forms} var form = new Form(); form.Show();
      _ = Task.Run(() => { Thread.Sleep(8000); form.Invoke(() => Console.Write("late")); });`;
    expect(runOf(text, { host: 'winforms' })).toMatchObject({ outcome: 'completed', stdout: 'late' });
  });

  test('closes a window whose timer never stops, but not before a long handler has ended', () => {
    const text = (ms) => `${forms} var form = new Form(); var go = new Button();
      new System.Windows.Forms.Timer { Interval = 1000 }.Start();
      go.Click += async (_, _) => await Task.Delay(${ms});
      Simulate.Click(go);
      Application.Run(form);`;
    expect(runOf(text(1), { host: 'winforms' })).toMatchObject({ outcome: 'completed', virtualMs: 30_000 });
    expect(runOf(text(45_500), { host: 'winforms' })).toMatchObject({ outcome: 'completed', virtualMs: 45_510 });
  });
});

test.each([
  [
    'wpf',
    `${wpf} var bar = new ProgressBar { Name = "bar", Maximum = 8, Value = 2 }; var list = new ListBox();
    new Window { Title = "Main", Content = bar }.Show();`,
  ],
  [
    'winforms',
    `${forms} var bar = new ProgressBar { Name = "bar", Maximum = 8, Value = 2 }; var list = new ListBox();
    new Form { Text = "Main", Controls = { bar } }.Show();`,
  ],
])('the trace tells what the controls of %s show', (host, text) => {
  const { trace } = runOf(
    `${text} list.Items.Add(1); list.Items.Insert(0, "a"); list.Items.Add(3); list.Items.Remove(1);`,
    { host },
  );
  const controls = eventsOf(trace, 'control-created').map(({ look }) => ({ ...newControl, look }));
  for (const { control, change } of eventsOf(trace, 'control-changed')) Object.assign(controls[control - 1], change);
  const items = [];
  for (const { index, removed, added } of eventsOf(trace, 'items-changed')) items.splice(index, removed, ...added);
  expect(controls).toMatchObject([
    { look: 'progress-bar', name: 'bar', fraction: 0.25, parent: 3 },
    { look: 'list', parent: 0 },
    { look: 'window', text: 'Main', isVisible: true },
  ]);
  expect(items).toEqual(['a', '3']);
});

test('Refresh draws a control inside a message, which still freezes the window', () => {
  const { trace, virtualMs } = runOf(`${forms} new Label { Text = "Working" }.Refresh(); Thread.Sleep(300);`, {
    host: 'winforms',
  });
  expect(eventsOf(trace, 'control-drawn')).toMatchObject([{ control: 1, ms: 0 }]);
  expect(uiFreezes(trace, virtualMs)).toMatchObject([{ ms: 300 }]);
});

test('exploring lets a more urgent message from another thread overtake a waiting one', () => {
  const text = `${wpf} Dispatcher ui = Dispatcher.CurrentDispatcher;
    ui.InvokeAsync(() => Console.Write("normal "));
    await Task.Run(() => ui.Invoke(() => Console.Write("send ")));`;
  expect(
    explore(filesOf(text), { host: 'wpf' })
      .outcomes.map(({ stdout }) => stdout)
      .sort(),
  ).toEqual(['normal send ', 'send normal ']);
});

describe.each(['aspnet', 'aspnetcore'])('requests to %s', (host) => {
  const latencies = (text, requests) =>
    requestsOf(runOf(text, { host, requests }).trace).map(({ arrivedMs, endedMs }) => endedMs - arrivedMs);

  test('that await all take as long as one', () => {
    expect(new Set(latencies('await Task.Delay(100);', { count: 500, apartMs: 1 }))).toEqual(new Set([100]));
  });

  test('that block are served in order of arrival, as threads become free', () => {
    expect(latencies('Thread.Sleep(100);', { count: 9, apartMs: 0 })).toEqual([
      100, 100, 100, 100, 200, 200, 200, 200, 300,
    ]);
    const starts = requestsOf(runOf('Thread.Sleep(400);', { host, requests: { count: 30, apartMs: 25 } }).trace).map(
      ({ startedMs }) => startedMs,
    );
    expect(starts).toEqual(starts.toSorted((a, b) => a - b));
  });

  test('fail one by one, and the server lives on', () => {
    const text =
      'static class P { static int n; static void Main() { if (++n == 2) throw new FormatException("no"); } }';
    const result = runOf(text, { host, requests: { count: 3, apartMs: 10 } });
    expect(result.outcome).toBe('completed');
    expect(requestsOf(result.trace).map(({ error }) => error)).toEqual([
      undefined,
      'System.FormatException: no',
      undefined,
    ]);
  });

  test('race for what they share, and for nothing else', () => {
    const racy = (body) =>
      explore(
        filesOf(
          `static class P { static int n; static async Task Main() { int own = 0; await Task.Yield(); ${body} } }`,
        ),
        {
          host,
          requests: { count: 2, apartMs: 0 },
        },
      ).outcomes.some(({ findings }) => findings.some(({ kind }) => kind === 'data-race'));
    expect([racy('n++;'), racy('own++; Interlocked.Increment(ref n);')]).toEqual([true, false]);
  });
});

test('a game counts the frames in which nothing ran, and not those that were dropped', () => {
  const text = `using UnityEngine; await Task.Delay(990); Console.Write(Time.frameCount);
    Thread.Sleep(990); await Task.Yield(); Console.Write($" {Time.frameCount} {Time.time:F2}");`;
  const { stdout, trace } = runOf(text, { host: 'unity' });
  expect(stdout).toBe('61 62 1.33');
  expect(eventsOf(trace, 'frame').map(({ sinceLastMs }) => sinceLastMs)).toEqual([17, 1000]);
});

test('a schedule id holds only for the same clicks and requests', () => {
  const files = filesOf('await Task.Delay(10);');
  for (const [options, other] of [
    [{ host: 'wpf', clicks: clickAt('Go', 5) }, { clicks: clickAt('Go', 6) }],
    [{ host: 'aspnet', requests: { count: 2, apartMs: 20 } }, { requests: { count: 2, apartMs: 30 } }],
  ]) {
    const { schedule } = run(files, options);
    expect(run(files, { ...options, schedule }).outcome).toBe('completed');
    expect(() => run(files, { ...options, ...other, schedule })).toThrow(ScheduleError);
  }
});

test.each([
  [{ host: 'console', clicks: clickAt('Go', 0) }, 'The console host has no buttons to click'],
  [{ host: 'wpf', clicks: clickAt('', 0) }, "A click needs a button's name"],
  [{ host: 'wpf', clicks: clickAt(0, 0) }, "A click needs a button's name"],
  [{ host: 'wpf', clicks: clickAt('Go', 1.5) }, "A click's time in milliseconds must be a whole number"],
  [{ host: 'wpf', clicks: clickAt('Go', ...Array(201).fill(1)) }, 'The number of clicks'],
  [{ host: 'wpf', requests: { count: 1, apartMs: 0 } }, 'The wpf host takes no requests'],
  [
    { host: 'aspnet', requests: { count: 5001, apartMs: 0 } },
    'The number of requests must be a whole number from 1 to 5000',
  ],
  [{ host: 'aspnet', requests: { count: 1, apartMs: -1 } }, 'The time between requests'],
])('a script that makes no sense is refused (%#)', (options, message) => {
  const attempt = () => run(filesOf('return;'), options);
  expect(attempt).toThrow(OptionError);
  expect(attempt).toThrow(message);
});

test.each([
  ['console', `${wpf} new Button();`, 'the console host, which has no UI thread'],
  ['wpf', 'new UnityEngine.GameObject();', 'the wpf host, which has no frames'],
  ['unity', `${forms} Application.DoEvents();`, 'Application.DoEvents under the unity host'],
  ['winforms', `${forms} await Task.Run(() => new Form());`, 'made on another thread'],
  ['wpf', `${wpf} await Task.Run(() => Dispatcher.CurrentDispatcher);`, 'a second Dispatcher'],
  ['winforms', `${forms} new WindowsFormsSynchronizationContext();`, 'making a WindowsFormsSynchronizationContext'],
  ['wpf', 'new Thread(() => { }).SetApartmentState(ApartmentState.STA);', 'COM apartments under the wpf host'],
  ['wpf', `${wpf} new Button().CaptureMouse();`, 'Button.CaptureMouse'],
])('what %s cannot model is refused by name (%#)', (host, text, named) => {
  const { outcome, findings, diagnostics } = run(filesOf(text), { host });
  expect(outcome).toBe('unsupported');
  expect([...findings, ...diagnostics].map(({ message }) => message).join()).toContain(named);
});
