/** Where everything is, in pixels, at one width and zoom. */
import type { Span, Timeline } from '../../timeline/model';
import { arrangeRows, type Row, type Unfolded } from './rows';
import { firstWhere, placePoints, type Stretch, type Tier, type Wish } from './scale';
import { labelsOf, widthOf } from './words';

export const measures = {
  /** Below this width, a lane's name goes above it and not beside it. */
  narrow: 560,
  gutter: 104,
  axis: 24,
  bar: 26,
  wait: 22,
  /** A line for a name above a row. */
  heading: 20,
  /** Around a bar's label, and for each number before it. */
  padding: 13,
  badge: 20,
  widestLabel: 230,
  widestBox: 150,
} as const;

export type PlacedRow = Row & { readonly y: number; readonly height: number };

export interface LayoutOptions {
  /** Of the whole picture, lane names included. */
  readonly width: number;
  readonly zoom: number;
  readonly unfolded: Unfolded;
}

export interface Layout {
  readonly timeline: Timeline;
  readonly isNarrow: boolean;
  /** The width that can be seen at once, and the width of all that scrolls. */
  readonly viewWidth: number;
  readonly width: number;
  readonly height: number;
  readonly xs: Float64Array;
  readonly rows: readonly PlacedRow[];
  /** For each span, the index of its row. */
  readonly rowOf: Int32Array;
  /** Where the waits on no thread begin, if there are any. */
  readonly waitsY: number | undefined;
  /** The width of the boxes of a deadlock, which stand at the last point. */
  readonly boxWidth: number;
  /** The spans that end in such a box. */
  readonly boxed: ReadonlySet<number>;
  readonly hues: ReadonlyMap<string, number>;
}

export function layOut(timeline: Timeline, { width: whole, zoom, unfolded }: LayoutOptions): Layout {
  const { spans, times, deadlock } = timeline;
  const isNarrow = whole < measures.narrow;
  const viewWidth = isNarrow ? whole : whole - measures.gutter;
  const width = viewWidth * zoom;
  const chain = deadlock?.chain ?? [];
  const boxed = new Set(chain.map(({ span }) => span));
  const { rows, waitsY, height } = stack(timeline, arrangeRows(timeline, unfolded), boxed, isNarrow);
  const rowOf = new Int32Array(spans.length);
  for (const [index, row] of rows.entries()) for (const span of row.spans) rowOf[span] = index;

  const boxWidths = chain.map(({ label, span }) => widthOf(label) + 20 + measures.badge * spans[span].steps.length);
  const boxWidth = deadlock ? Math.min(measures.widestBox, Math.max(112, ...boxWidths)) : 0;
  const margin = deadlock ? boxWidth + (isNarrow ? 22 : 44) : 0;
  const shown = [...spans.keys()].filter((span) => rows[rowOf[span]].kind !== 'group');
  const xs = placePoints({
    times,
    bars: shown.map((span) => stretchOf(timeline, spans[span])),
    tiers: tiersOf(timeline, shown, boxed),
    width: width - margin,
  });
  return {
    timeline,
    isNarrow,
    viewWidth,
    width,
    height,
    xs,
    rows,
    rowOf,
    waitsY,
    boxWidth,
    boxed,
    hues: huesOf(timeline),
  };
}

export const hueCount = 5;

/** A colour for each method, in order of appearance. They come round again if there are many. */
export function huesOf({ spans }: Timeline): Map<string, number> {
  const names = spans.flatMap((span) => (span.kind === 'running' ? span.name : []));
  return new Map([...new Set(names)].map((name, index) => [name, index % hueCount]));
}

function stack(
  { deadlock, race }: Timeline,
  arranged: readonly Row[],
  boxed: ReadonlySet<number>,
  isNarrow: boolean,
): Pick<Layout, 'rows' | 'waitsY' | 'height'> {
  const hasBox = (row: Row | undefined): boolean => row?.spans.some((span) => boxed.has(span)) === true;
  let y = measures.axis + (isNarrow ? 2 : 10);
  let waitsY: number | undefined;
  const rows = arranged.map((row, index): PlacedRow => {
    const isFirstWait = !row.isOnThread && waitsY === undefined;
    if (isFirstWait) {
      waitsY = y;
      y += isNarrow ? measures.heading + 4 : 14;
    }
    if (row.kind === 'group' || (isNarrow && row.kind === 'lane')) y += measures.heading;
    const isEmpty = row.kind === 'group' && row.family.folded === 0;
    const placed = { ...row, y, height: isEmpty ? 0 : row.kind === 'waits' ? measures.wait : measures.bar };
    // The arrow that leaves a box has words on it.
    const isLast = index === arranged.length - 1;
    const underBox =
      isLast && deadlock?.isCycle && boxed.size > 1 ? 8 : row.isOnThread && isNarrow && !isLast ? 24 : 42;
    const gap = race?.some((span) => row.spans.includes(span)) ? 34 : row.isOnThread ? (isNarrow ? 8 : 16) : 7;
    y += placed.height + (hasBox(row) ? underBox : gap);
    return placed;
  });
  return { rows, waitsY, height: Math.max(y + 5, waitsY === undefined ? 0 : waitsY + 50) };
}

/** A span that lasts gets its room where its time passes, and not among the steps of its last millisecond. */
function stretchOf({ times }: Timeline, { from, to }: Span): Stretch {
  if (times[to] === times[from]) return { from, to };
  return { from, to: firstWhere(times.length, (point) => times[point] >= times[to]) };
}

/** A short label for each span comes before a full one for any, except those that the finding tells of. */
function tiersOf(timeline: Timeline, shown: readonly number[], boxed: ReadonlySet<number>): Tier[] {
  const [told, first, toldInFull, resumed, repeated, inFull]: Wish[][] = [[], [], [], [], [], []];
  const named = new Set<string>();
  for (const index of shown) {
    const span = timeline.spans[index];
    if (span.kind === 'parked') continue;
    const labels = labelsOf(timeline, span, boxed.has(index));
    const around =
      measures.padding +
      (boxed.has(index) ? 0 : span.steps.length * measures.badge) +
      (span.kind === 'running' ? 0 : 6);
    const [short, full] = [labels[labels.length - 1], labels[0]].map((label) => ({
      ...stretchOf(timeline, span),
      width: Math.min(measures.widestLabel, widthOf(label)) + around,
    }));
    const resumes = span.kind === 'running' && span.resumes !== undefined;
    const key = `${span.kind} ${resumes} ${labels.at(-1)}`;
    const isTold = span.steps.length > 0 || boxed.has(index) || span.kind === 'crash';
    (isTold ? told : named.has(key) ? repeated : resumes ? resumed : first).push(short);
    if (labels.length > 1) (isTold ? toldInFull : inFull).push(full);
    named.add(key);
  }
  // A finding matters more than the lengths of the waits that led to it.
  const spare = told.length > 0 ? 0.25 : 0.42;
  return [
    { wishes: told, timeShare: 0.1 },
    { wishes: first, timeShare: 0.15 },
    { wishes: toldInFull, timeShare: 0.15 },
    { wishes: resumed, timeShare: spare - 0.1 },
    { wishes: repeated, timeShare: spare },
    { wishes: inFull, timeShare: spare + 0.1 },
  ];
}

/** Enough for every label to have room. */
export function deepestZoom({ timeline, viewWidth }: Layout): number {
  return Math.min(2048, Math.max(8, 2 ** Math.ceil(Math.log2((timeline.spans.length * 200) / viewWidth))));
}
