import { describe, expect, test } from 'vitest';
import { framesAt, nameAt, snapshotAt } from '../../src/workbench/views/window/playback';
import { type RunOptions, runScenario, type WindowModel, windowView } from '../engine';
import { scenarioOf, showpiece } from './programs';

const usings = 'using System.Windows; using System.Windows.Controls;';
const windowOf = (code: string, options: RunOptions = {}) =>
  windowView(scenarioOf(`${usings} ${code}`, { host: 'wpf', ...options }));
const clicking = (...clicks: [string, number][]) =>
  windowView(showpiece('two-buttons', { clicks: clicks.map(([button, atMs]) => ({ button, atMs })) }));

function shown(model: WindowModel, ms: number) {
  const { controls } = snapshotAt(model, ms);
  return [controls.find(({ name }) => name === 'status')?.text, controls.find(({ name }) => name === 'bar')?.fraction];
}

const unseen = ({ moments }: WindowModel) =>
  moments.flatMap((moment) =>
    moment.kind === 'change' && moment.change.drawnMs === undefined ? moment.change.value : [],
  );

describe('a handler that blocks', () => {
  const model = clicking(['Sleep', 100], ['Await', 600]);

  test('stops the spinner, and says where', () => {
    expect(model.holds).toMatchObject([{ fromMs: 100, toMs: 2100, call: 'Thread.Sleep', at: { line: 16 } }]);
    expect([99, 100, 2099, 2150].map((ms) => snapshotAt(model, ms).drawnMs)).toEqual([99, 100, 100, 2150]);
  });

  test('shows none of its changes until it returns', () => {
    expect(shown(model, 2099)).toEqual(['Ready', 0]);
    expect(shown(model, 2100)[1]).toBe(1);
    expect(unseen(model)).toEqual(['Sleeping...', 0.25, 0.5, 0.75]);
  });

  test('keeps a click waiting', () => {
    expect(model.clicks[1]).toMatchObject({ ms: 600, taken: { ms: 2100, result: 'handled' } });
    expect(nameAt(model, model.clicks[1].button, 600)).toBe('“Await”');
    expect([599, 600, 2100].map((ms) => snapshotAt(model, ms).waitingClicks)).toEqual([0, 1, 0]);
  });
});

test('a handler that awaits shows each change as it is made', () => {
  const model = clicking(['Await', 100]);
  expect([99, 100, 600, 1600, 2100].map((ms) => shown(model, ms))).toEqual([
    ['Ready', 0],
    ['Awaiting...', 0],
    ['Awaiting...', 0.25],
    ['Awaiting...', 0.75],
    ['Awaited', 1],
  ]);
  expect([model.holds, unseen(model)]).toEqual([[], []]);
});

test('a deadlock freezes the window for good, even if no time has passed', () => {
  const code = `var go = new Button { Content = "Go" };
    go.Click += (s, e) => { go.Content = "Busy"; new TaskCompletionSource().Task.Wait(); };`;
  const model = windowOf(code, { clicks: [50, 50].map((atMs) => ({ button: 1, atMs })) });
  expect(model.holds).toMatchObject([{ fromMs: 50, toMs: Number.POSITIVE_INFINITY, at: { line: 2 } }]);
  expect(snapshotAt(model, 1e6)).toMatchObject({ controls: [{ text: 'Go' }], waitingClicks: 1, hasEnded: false });
  expect(unseen(model)).toEqual(['Busy']);
});

test('an await that never ends leaves the window responding', () => {
  expect(windowOf('await new TaskCompletionSource().Task;')).toMatchObject({ outcome: 'deadlock', holds: [] });
});

test('a crash ends the window', () => {
  const model = windowOf('await Task.Delay(300); throw new Exception();');
  expect([299, 300].map((ms) => snapshotAt(model, ms).hasEnded)).toEqual([false, true]);
});

test('a window that is never shown is drawn, unless another is shown', () => {
  const titles = (code: string) => snapshotAt(windowOf(code), 0).controls.flatMap((c) => (c.isVisible ? c.text : []));
  expect(titles('new Window { Title = "A" };')).toEqual(['A']);
  expect(titles('new Window { Title = "A" }; new Window { Title = "B" }.Show();')).toEqual(['B']);
});

test('the main window stays for the learner, unless the program closes it', () => {
  const code = `var quit = new Button(); var window = new Window { Content = quit };
    quit.Click += (s, e) => window.Close(); new Application().Run(window);`;
  const isOpenAtEnd = (model: WindowModel) => snapshotAt(model, model.endMs).controls[1].isVisible;
  expect(isOpenAtEnd(windowOf(code))).toBe(true);
  expect(isOpenAtEnd(windowOf(code, { clicks: [{ button: 1, atMs: 500 }] }))).toBe(false);
});

test('a form keeps its controls at the end, in the order of their adding, and tells of a message box', () => {
  const code = `using System.Windows.Forms;
    Button second = new() { Text = "second" }, first = new() { Text = "first" };
    var form = new Form { Text = "form", Controls = { first, second } };
    first.Click += (s, e) => MessageBox.Show("hi");
    Application.Run(form);`;
  const model = windowView(scenarioOf(code, { host: 'winforms', clicks: [{ button: 'first', atMs: 10 }] }));
  const visible = snapshotAt(model, model.endMs).controls.filter(({ isVisible }) => isVisible);
  expect(visible.toSorted((a, b) => a.order - b.order).map(({ text }) => text)).toEqual(['form', 'first', 'second']);
  expect(model.moments).toMatchObject([
    { kind: 'click', ms: 10 },
    { ms: 10, change: { aspect: 'isVisible', value: true } },
    { ms: 1010, change: { aspect: 'isVisible', value: false } },
  ]);
});

test('Refresh draws what it is called on, and nothing else, while the UI thread is held', () => {
  const code = `using System.Windows.Forms;
    Label inner = new() { Text = "old" }, outer = new() { Text = "old" };
    var panel = new Panel { Controls = { inner } };
    await Task.Delay(10);
    inner.Text = outer.Text = "new"; panel.Refresh(); Thread.Sleep(500);`;
  const model = windowView(scenarioOf(code, { host: 'winforms' }));
  const textsAt = (ms: number) => snapshotAt(model, ms).controls.flatMap(({ text }) => text || []);
  expect([9, 10, 510].map(textsAt)).toEqual([
    ['old', 'old'],
    ['new', 'old'],
    ['new', 'new'],
  ]);
});

test('a long list and a long story are cut, and say by how much', () => {
  const model = windowOf(
    'var list = new ListBox(); for (int i = 1; i <= 400; i++) { await Task.Delay(1); list.Items.Add(i); }',
  );
  expect(snapshotAt(model, model.endMs).controls).toMatchObject([
    { itemCount: 400, items: ['395', '396', '397', '398', '399', '400'] },
  ]);
  expect([model.moments.length, model.momentsLeftOut]).toEqual([300, 100]);
});

test("a game's frame count is the one that its code reads", () => {
  const print = 'Console.WriteLine(UnityEngine.Time.frameCount);';
  const scenario = scenarioOf(`await Task.Delay(200); ${print} Thread.Sleep(500); await Task.Delay(200); ${print}`, {
    host: 'unity',
  });
  const model = windowView(scenario);
  const { output } = runScenario(scenario);
  expect(output).toHaveLength(2);
  for (const { text, virtualMs } of output) expect(framesAt(model, virtualMs).count).toBe(Number(text));
  const { dropped, recent } = framesAt(model, model.endMs);
  expect([dropped, recent.filter((isDrawn) => !isDrawn).length]).toEqual([30, 30]);
});
