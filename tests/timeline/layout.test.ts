import { describe, expect, test } from 'vitest';
import { axisOf } from '../../src/workbench/timeline/axis';
import { barsOf, countsOf, rangeOf } from '../../src/workbench/timeline/bars';
import { arrowsIn, ringLines } from '../../src/workbench/timeline/connectors';
import { deepestZoom, type Layout, layOut } from '../../src/workbench/timeline/layout';
import { spanAfterKey, spansAt } from '../../src/workbench/timeline/navigation';
import { placePoints } from '../../src/workbench/timeline/scale';
import { describeDeadlock, describeSpan } from '../../src/workbench/timeline/words';
import { brief, draw } from './draw';
import { crowd, hang, locks, race, starved } from './programs';

const at = (timeline: Layout['timeline'], width = 800, zoom = 1, unfolded = {}) =>
  layOut(timeline, { width, zoom, unfolded });
const screenOf = ({ viewWidth }: Layout) => ({ left: 0, right: viewWidth });
const barsIn = (layout: Layout) =>
  layout.rows.flatMap((row) => (row.kind === 'group' ? [] : barsOf(layout, row, screenOf(layout))));

const deadlock = draw(hang, { host: 'wpf' });
const thousand = draw(crowd(1000));
const pool = draw(starved);

describe('the time axis', () => {
  test('is to scale where nothing needs room', () => {
    expect([...placePoints({ times: [0, 100, 400], bars: [], tiers: [], width: 800 })]).toEqual([0, 200, 800]);
  });

  test('gives an instant step its room, and keeps the waits in proportion', () => {
    const tiers = [{ wishes: [{ from: 1, to: 2, width: 200 }], timeShare: 0.2 }];
    const [, start, end] = placePoints({ times: [0, 100, 100, 300], bars: [], tiers, width: 800 });
    expect([start, end].map((x) => Math.round(x / 10))).toEqual([20, 40]);
  });

  test('lets a millisecond be read beside an hour', () => {
    const layout = at(draw('await Task.Delay(1);\nawait Task.Delay(3_600_000 - 1);'));
    expect(
      barsIn(layout)
        .filter(({ kind }) => kind === 'timer')
        .map(({ label }) => label),
    ).toEqual([expect.stringContaining('Task.Delay'), 'Task.Delay · 3,599.999 s']);
    expect(
      axisOf(layout, screenOf(layout))
        .labels.map(({ text }) => text)
        .sort(),
    ).toEqual(['0 ms', '1 h', '1 ms']);
  });
});

const timelines = { deadlock, thousand, pool, locks: draw(locks), race: draw(race), empty: draw(';') };

describe.each([300, 800])('at %d pixels', (width) => {
  test.each(Object.entries(timelines))('%s fits, with no two bars or times on top of each other', (_, timeline) => {
    const layout = at(timeline, width);
    const xs = [...layout.xs];
    expect(xs).toEqual(xs.toSorted((a, b) => a - b));
    expect(Math.round(xs[xs.length - 1])).toBeLessThanOrEqual(layout.viewWidth);
    const rows = layout.rows.flatMap((row) => (row.kind === 'group' ? [] : [barsOf(layout, row, screenOf(layout))]));
    for (const ranges of [...rows, axisOf(layout, screenOf(layout)).labels]) {
      const sorted = ranges.toSorted((a, b) => a.left - b.left || a.right - b.right);
      expect(sorted.filter((range, index) => index > 0 && range.left < sorted[index - 1].right)).toEqual([]);
    }
    expect(layout.rows.flatMap(({ spans }) => spans).sort((a, b) => a - b)).toEqual([...timeline.spans.keys()]);
  });

  test('a deadlock says what blocks, and its ring closes', () => {
    const layout = at(deadlock, width);
    expect(barsIn(layout).map(({ label }) => label)).toContain('blocked at .Result');
    expect(ringLines(layout).map(({ caption, heads }) => [caption?.text, heads[0].points])).toEqual([
      ['waits for', 'down'],
      ['needs', 'left'],
    ]);
  });
});

describe('crowds', () => {
  test.each([1, 16, deepestZoom(at(thousand))])(
    '1,000 tasks are a few rows and under 200 shapes at zoom %d',
    (zoom) => {
      const layout = at(thousand, 800, zoom);
      expect(layout.rows.length).toBeLessThan(12);
      expect(barsIn(layout).length + arrowsIn(layout, screenOf(layout), undefined).length).toBeLessThan(200);
    },
  );

  test('a folded row counts its members, and gives them up when it is unfolded', () => {
    const groupOf = (layout: Layout) =>
      layout.rows.find((row) => row.kind === 'group' && row.family.name === 'Task.Delay');
    const folded = groupOf(at(thousand));
    if (folded?.kind !== 'group') throw new Error('The delays are not folded.');
    expect([folded.family.folded, countsOf(thousand, folded.spans).most]).toEqual([998, 998]);
    expect(groupOf(at(thousand, 800, 1, { [folded.family.key]: 12 }))).toMatchObject({ family: { folded: 986 } });
  });

  test('at the deepest zoom every step has room for its name', () => {
    const layout = at(thousand, 800, deepestZoom(at(thousand)));
    const narrow = [...thousand.spans.keys()].filter(
      (span) =>
        layout.rows[layout.rowOf[span]].kind === 'lane' &&
        thousand.spans[span].kind === 'running' &&
        rangeOf(layout, span).right - rangeOf(layout, span).left < 36,
    );
    expect(narrow).toEqual([]);
  });
});

describe('finding the way', () => {
  test('the keys reach every span, folded ones too', () => {
    const layout = at(pool);
    const reached = new Set([spanAfterKey(layout, 'ArrowRight', undefined)]);
    for (const span of reached)
      for (const key of ['ArrowLeft', 'ArrowRight', 'ArrowDown']) reached.add(spanAfterKey(layout, key, span));
    expect(reached.size).toBe(pool.spans.length);
  });

  test('Enter follows an await into the deadlock, and around it', () => {
    const layout = at(deadlock);
    const path = [1];
    while (path.length < 5) path.push(spanAfterKey(layout, 'Enter', path.at(-1)) ?? -1);
    expect(path.map((span) => brief(deadlock, deadlock.spans[span]))).toEqual([
      'UI thread: running LoadAsync 0-0',
      'no thread: timer Task.Delay 0-300',
      'no thread: queued LoadAsync 300-',
      'UI thread: blocked .Result 0-',
      'no thread: queued LoadAsync 300-',
    ]);
  });

  test('a line leads to its wait before the code around it', () => {
    const [first] = spansAt(deadlock, { file: 'a.cs', line: 1 });
    expect(describeSpan(deadlock, deadlock.spans[first])).toBe(
      'For ever after 0 ms, the UI thread is blocked at .Result in Main, waiting for LoadAsync. It can run nothing else. (Step 1 of the explanation.)',
    );
    expect(spansAt(deadlock, { file: 'b.cs', line: 1 })).toEqual([]);
    expect(describeDeadlock(deadlock)).toBe('Deadlock: UI thread waits for LoadAsync; LoadAsync needs UI thread.');
  });
});
