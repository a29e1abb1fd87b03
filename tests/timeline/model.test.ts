import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import type { Timeline } from '../../src/timeline/model';
import { run, timelineOf } from '../engine';
import { brief, briefs, draw } from './draw';
import { hang, locks, race, starved } from './programs';

const arrowsOf = (timeline: Timeline): string[] =>
  timeline.arrows.map(({ kind, from, to }) =>
    [brief(timeline, timeline.spans[from]), kind, brief(timeline, timeline.spans[to])].join(' | '),
  );

const chainOf = ({ deadlock, spans }: Timeline) =>
  deadlock?.chain.map(({ label, span, relation, relationSteps }) => [
    label,
    spans[span].kind,
    spans[span].steps,
    relation,
    relationSteps,
  ]);

describe('lanes and waits', () => {
  test('an await takes its method off the thread, and an arrow brings it back', () => {
    const timeline = draw(hang.replace('LoadAsync().Result', 'await LoadAsync()'), { host: 'winforms' });
    expect(briefs(timeline)).toEqual([
      'UI thread: running Main 0-0',
      'UI thread: running LoadAsync 0-0',
      'no thread: timer Task.Delay 0-300',
      'UI thread: running Main 0-0',
      'no thread: paused Main 0-300',
      'UI thread: running LoadAsync 300-300',
      'UI thread: running Main 300-300',
    ]);
    expect(arrowsOf(timeline).toSorted()).toEqual([
      'UI thread: running LoadAsync 0-0 | awaits | no thread: timer Task.Delay 0-300',
      'UI thread: running Main 0-0 | awaits | no thread: paused Main 0-300',
      'no thread: paused Main 0-300 | resumes | UI thread: running Main 300-300',
      'no thread: timer Task.Delay 0-300 | resumes | UI thread: running LoadAsync 300-300',
    ]);
    expect(timeline.spans.slice(-2)).toMatchObject([{ resumes: 'ui', leaves: 'return' }, { resumes: 'inline' }]);
    expect(timeline.lanes.map(({ label }) => label)).toEqual(['UI thread']);
  });

  test('a blocked thread is woken by the one that finishes its task', () => {
    expect(arrowsOf(draw(hang))).toContain(
      'pool thread 4: running LoadAsync 300-300 | wakes | main thread: blocked .Result 0-300',
    );
  });

  test('computation is named by the method that does it', () => {
    const timeline = draw(`await Task.Run(() => { Parse(); Draw(); });
      void Parse() => Spin(40);
      void Draw() => Spin(30);
      void Spin(int ms) { var clock = System.Diagnostics.Stopwatch.StartNew(); while (clock.ElapsedMilliseconds < ms) { } }`);
    const work = timeline.spans.filter((span) => span.kind === 'running' && span.within === 'Task.Run');
    expect(work).toMatchObject([{ name: 'Parse' }, { name: 'Draw' }]);
    expect(work.map(({ from, to }) => Math.round((timeline.times[to] - timeline.times[from]) / 10))).toEqual([4, 3]);
  });

  test("a console's main thread is not shown running while it waits for a Main that is not async", () => {
    const timeline = draw(
      'class P { static Task Main() => Work(); static async Task Work() => await Task.Delay(100); }',
    );
    const lasting = briefs(timeline).filter((text) => text.startsWith('main') && text.endsWith(' 0-100'));
    expect(lasting).toEqual(['main thread: parked 0-100']);
  });

  test("I/O is one bar on no thread, without the library's own methods and timers", () => {
    const { spans } = draw('var http = new HttpClient();\nawait http.GetAsync("https://example.com/");');
    expect(spans.filter((span) => 'track' in span)).toMatchObject([
      { kind: 'io', awaitedBy: 'Main', lines: [{ line: 2 }] },
    ]);
  });

  test('I/O that blocks its thread is drawn in that lane only', () => {
    const { spans } =
      draw(`using Microsoft.EntityFrameworkCore; var db = new Shop(); db.Items.Add(new Item()); db.SaveChanges();
      class Shop : DbContext { public DbSet<Item> Items { get; set; } }
      class Item { public int Id { get; set; } }`);
    expect(spans.filter(({ kind }) => kind !== 'running')).toMatchObject([{ kind: 'blocked', lines: [{ line: 1 }] }]);
  });

  test('a cancelled delay ends when it is cancelled, and a time limit that is not reached is left out', () => {
    const timeline = draw(`using var unused = new CancellationTokenSource(9000);
      using var source = new CancellationTokenSource(50);
      try { await Task.Delay(5000, source.Token); } catch (OperationCanceledException) { }`);
    expect(briefs(timeline).filter((text) => text.includes('timer'))).toEqual([
      'no thread: timer CancelAfter 0-50',
      'no thread: timer Task.Delay 0-50',
    ]);
  });

  test('in a starved pool, work and timers that are due wait in its queue', () => {
    const queued = draw(starved).spans.filter((span) => span.kind === 'queued');
    expect(new Set(queued.map(({ name, queue }) => `${name} ${queue}`))).toEqual(
      new Set(['Task.Run pool', 'Task.Delay pool']),
    );
  });

  test('the UI thread is idle inside a dialog, and its caller goes on afterwards', () => {
    const timeline = draw(
      `var dialog = new System.Windows.Window();
      CloseLater();
      dialog.ShowDialog();
      Console.WriteLine("closed");
      async void CloseLater() { await Task.Delay(100); dialog.Close(); }`,
      { host: 'wpf' },
    );
    expect(briefs(timeline).filter((text) => text.startsWith('UI'))).toEqual([
      'UI thread: running Main 0-0',
      'UI thread: running CloseLater 0-0',
      'UI thread: running Main 0-0',
      'UI thread: running CloseLater 100-100',
      'UI thread: running Main 100-100',
    ]);
  });

  test('work that the process abandons stays open', () => {
    expect(briefs(draw('Save();\nasync void Save() => await Task.Delay(100);'))).toContain(
      'no thread: timer Task.Delay 0-',
    );
  });

  test('a run with too many events is cut, and says so', () => {
    const timeline = draw('for (int i = 0; i < 30000; i++) await Task.Yield();\nawait Task.Delay(60000);');
    expect(timeline.isCut).toBe(true);
    expect(timeline.times.at(-1)).toBeLessThan(60000);
  });
});

describe('faults', () => {
  test('the .Result deadlock is a ring of two, numbered as its steps', () => {
    const timeline = draw(hang, { host: 'wpf' });
    expect(timeline.deadlock?.isCycle).toBe(true);
    expect(chainOf(timeline)).toEqual([
      ['UI thread', 'blocked', [1], 'waits', []],
      ['LoadAsync', 'queued', [2], 'needs', [3]],
    ]);
  });

  test('a ring of locks leaves out the thread that only waits for it', () => {
    const timeline = draw(locks);
    expect(chainOf(timeline)).toEqual([
      ['pool thread 4', 'blocked', [1], 'lock', []],
      ['pool thread 6', 'blocked', [2], 'lock', []],
    ]);
    expect(timeline.spans.find((span) => span.kind === 'blocked' && span.name === 'Task.WaitAll')?.steps).toEqual([3]);
  });

  test('a wait for what never comes is a chain', () => {
    const timeline = draw('var source = new TaskCompletionSource();\nawait source.Task;');
    expect(timeline.deadlock?.isCycle).toBe(false);
    expect(chainOf(timeline)?.map(([, kind]) => kind)).toEqual(['paused', 'pending']);
  });

  test('a long chain is cut to the links that its finding tells of', () => {
    const { deadlock } = draw(`await Down(60);
      async Task Down(int n) { if (n == 0) await new TaskCompletionSource().Task; else await Down(n - 1); }`);
    expect(deadlock?.chain.length).toBeLessThanOrEqual(10);
    expect(deadlock?.chain.reduce((links, { skipped }) => links + 1 + skipped, 0)).toBe(63);
  });

  test('each access of a race is on its own lane, at its own time', () => {
    const timeline = draw(race, { host: 'wpf' });
    const accesses = timeline.race?.map((index) => timeline.spans[index]) ?? [];
    expect(accesses.map((span) => brief(timeline, span))).toEqual([
      'pool thread 4: access count 0-0',
      'UI thread: access count 50-50',
    ]);
    expect(accesses).toMatchObject([
      { isWrite: true, steps: [1], lines: [{ line: 2 }] },
      { isWrite: false, steps: [2], lines: [{ line: 4 }] },
    ]);
  });

  test("a check's replay shows nothing of the checks, and ends where the assertion failed", () => {
    const checks = `using Xunit;
      public class Checks {
        [Fact(DisplayName = "Goal")] public async Task Secret() { await Task.Run(() => SecretHelper()); await Work.Go(); Assert.Fail("no"); }
        static void SecretHelper() => Thread.Sleep(5); }`;
    const timeline = timelineOf({
      kind: 'check',
      exercise: { checks, hosts: ['wpf'], allow: [] },
      answer: 'public class Work { public static async Task Go() => await Task.Delay(100); }',
      check: { name: 'Goal', host: 'wpf', schedule: null },
    });
    expect(JSON.stringify(timeline)).not.toMatch(/Secret|Checks\.cs|crash/);
    expect(timeline && briefs(timeline)).toEqual(
      expect.arrayContaining(['UI thread: running Go 105-105', 'UI thread: running the check 105-105']),
    );
  });

  test.each([
    ['directly', 'Work.OnClick();'],
    ['through a helper', 'Click();'],
    ['through a lambda', 'Action click = () => Work.OnClick(); click();'],
    ['straight after other work', 'Work.Prepare(); Click();'],
  ])("a handler's time has the handler's name when a check calls it %s", (_, call) => {
    const checks = `public class Checks {
      [Xunit.Fact] public async Task Goal() { ${call} await Task.Yield(); }
      static void Click() => Work.OnClick(); }`;
    const answer = `public class Work {
      public static void Prepare() => Thread.SpinWait(60_000);
      public static void OnClick() => Thread.SpinWait(3_000_000); }`;
    const { spans = [], times = [] } =
      timelineOf({
        kind: 'check',
        exercise: { checks, hosts: ['wpf'], allow: [] },
        answer,
        check: { name: 'Goal', host: 'wpf', schedule: null },
      }) ?? {};
    expect(spans.filter(({ from, to }) => times[to] - times[from] > 50)).toMatchObject([{ name: 'OnClick' }]);
  });
});

// A sample, for speed. TIMELINE_EVERY=1 takes them all.
describe('every timeline is consistent with its run', () => {
  const step = Number(process.env.TIMELINE_EVERY ?? 10);
  const paths = ['async', 'threading', 'schedules', 'io']
    .flatMap((area) => readdirSync(`tests/programs/${area}`).map((name) => `tests/programs/${area}/${name}`))
    .filter((path) => path.endsWith('.cs'))
    .filter((_, index) => index % step === 0);
  const hosts = ['console', 'wpf', 'aspnet', 'winforms', 'aspnetcore', 'unity'] as const;

  test.each(paths.map((path, index) => [path, hosts[index % hosts.length]] as const))('%s on %s', (path, host) => {
    const text = readFileSync(path, 'utf8');
    const result = run([{ name: 'a.cs', text }], { host });
    const timeline = draw(text, { host });
    const { spans, times, arrows, isCut } = timeline;
    expect(timeline.outcome).toBe(result.outcome);
    expect(times).toEqual(times.toSorted((a, b) => a - b));
    const ends = new Map<string, number>();
    const overlapping = spans.filter((span) => {
      const row = 'thread' in span ? `thread ${span.thread}` : `track ${span.track}`;
      const overlaps = span.from < (ends.get(row) ?? 0) || span.to < span.from;
      ends.set(row, span.to);
      return overlaps;
    });
    expect(overlapping).toEqual([]);
    expect(arrows.filter(({ at, to }) => at > spans[to].to)).toEqual([]);
    if (isCut) return;

    expect(times.at(-1)).toBe(result.virtualMs);
    expect(timeline.deadlock !== undefined).toBe(result.outcome === 'deadlock');
    const unplaced = result.output.filter(
      ({ at, thread, virtualMs, stream }) =>
        at &&
        stream === 'stdout' &&
        !spans.some(
          (span) =>
            span.kind === 'running' &&
            times[span.from] <= virtualMs &&
            virtualMs <= times[span.to] &&
            brief(timeline, span).startsWith(`${thread}:`),
        ),
    );
    expect(unplaced).toEqual([]);
    const reached = new Set(arrows.map(({ to }) => to));
    expect(spans.filter((span, index) => span.kind === 'running' && span.resumes && !reached.has(index))).toEqual([]);
  });
});
