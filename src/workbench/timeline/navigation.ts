/** Which span a key, a click or a source line leads to. */
import type { SourceLine } from '../../compiler/source';
import type { Timeline } from '../../timeline/model';
import { rangeOf } from './bars';
import type { Layout, PlacedRow } from './layout';

function isSameLine(first: SourceLine | null | undefined, second: SourceLine): boolean {
  return first?.file === second.file && first.line === second.line;
}

/** The spans that a line takes part in, those that it stands for first. */
export function spansAt({ spans }: Timeline, line: SourceLine): number[] {
  const found = [...spans.keys()].filter((index) => spans[index].lines.some((at) => isSameLine(at, line)));
  const rank = (index: number): number => (spans[index].kind !== 'running' ? 0 : 1);
  return found.sort((a, b) => rank(a) - rank(b));
}

function distanceTo(layout: Layout, span: number, x: number): number {
  const { left, right } = rangeOf(layout, span);
  return Math.max(0, left - x, x - right);
}

function nearest(layout: Layout, row: PlacedRow, x: number): number | undefined {
  let best = row.spans.at(0);
  for (const span of row.spans) {
    if (best !== undefined && distanceTo(layout, span, x) < distanceTo(layout, best, x)) best = span;
  }
  return best;
}

/** A finger may miss a thin bar by a little. */
export function spanAt(layout: Layout, x: number, y: number): number | undefined {
  const reach = { x: 12, y: 4 };
  const row = layout.rows.find((other) => y >= other.y - reach.y && y <= other.y + other.height + reach.y);
  const span = row && nearest(layout, row, x);
  return span !== undefined && distanceTo(layout, span, x) <= reach.x ? span : undefined;
}

/** Undefined if the key is not one that moves. */
export function spanAfterKey(layout: Layout, key: string, current: number | undefined): number | undefined {
  const moves = ['ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown', 'Home', 'End', 'Enter'];
  if (!moves.includes(key)) return undefined;
  const rows = layout.rows.filter(({ spans }) => spans.length > 0);
  if (current === undefined) return rows.at(0)?.spans.at(key === 'End' ? -1 : 0);
  const row = layout.rows[layout.rowOf[current]];
  const { spans } = row;
  switch (key) {
    case 'ArrowLeft':
    case 'ArrowRight':
      return spans[spans.indexOf(current) + (key === 'ArrowLeft' ? -1 : 1)] ?? current;
    case 'ArrowUp':
    case 'ArrowDown': {
      const next = rows[rows.indexOf(row) + (key === 'ArrowUp' ? -1 : 1)];
      const { left, right } = rangeOf(layout, current);
      return next ? nearest(layout, next, (left + right) / 2) : current;
    }
    case 'Enter':
      return following(layout.timeline, current) ?? current;
    default:
      return spans.at(key === 'Home' ? 0 : -1);
  }
}

/** Where a span's arrow leads, or else the next stage of its wait. */
function following({ arrows, spans, deadlock, race }: Timeline, current: number): number | undefined {
  const chain = deadlock?.chain.map(({ span }) => span) ?? race ?? [];
  const place = chain.indexOf(current);
  if (place >= 0) return chain[place + 1] ?? (deadlock?.isCycle === false ? undefined : chain[0]);
  const leaving = arrows.filter(({ from }) => from === current);
  const arrow = leaving.find(({ kind }) => kind === 'awaits') ?? leaving.at(-1);
  if (arrow) return arrow.to;
  const span = spans[current];
  const stage = spans.findIndex(
    (other, index) => index > current && 'track' in other && 'track' in span && other.track === span.track,
  );
  return stage < 0 ? undefined : stage;
}
