/** What each row shows within a range of the picture. However long the run, that is a few hundred shapes. */
import type { Span } from '../../timeline/model';
import { strings } from '../strings';
import { type Layout, measures, type PlacedRow } from './layout';
import { firstWhere } from './scale';
import { labelsOf, widthOf } from './words';

/** A run of bars that are each thinner than this is drawn as one. */
export const thinnest = 3.5;
const shortestCutLabel = 44;

export interface Range {
  readonly left: number;
  readonly right: number;
}

export interface Bar extends Range {
  readonly kind: Span['kind'] | 'crowd' | 'idle';
  /** One span, several in a crowd, or none. */
  readonly spans: readonly number[];
  readonly label: string;
  readonly hue?: number;
}

export function rangeOf({ xs, timeline }: Layout, span: number): Range {
  const { from, to } = timeline.spans[span];
  return { left: xs[from], right: xs[to] };
}

export function barsOf(layout: Layout, row: PlacedRow, view: Range): Bar[] {
  const bars: Bar[] = [];
  let crowd: number[] = [];
  const endCrowd = (): void => {
    if (crowd.length > 0) bars.push(crowd.length === 1 ? barOf(layout, crowd[0]) : crowdOf(layout, crowd));
    crowd = [];
  };
  const first = firstWhere(row.spans.length, (place) => rangeOf(layout, row.spans[place]).right >= view.left);
  for (let place = first; place < row.spans.length; place++) {
    const span = row.spans[place];
    const { left, right } = rangeOf(layout, span);
    if (left > view.right) break;
    const isThin = right - left < thinnest && layout.timeline.spans[span].steps.length === 0;
    if (!isThin || (crowd.length > 0 && left - rangeOf(layout, crowd[crowd.length - 1]).right > thinnest)) endCrowd();
    if (isThin) crowd.push(span);
    else bars.push(barOf(layout, span));
  }
  endCrowd();
  return row.kind === 'lane' ? [...bars, ...idleBetween(bars)] : bars;
}

function barOf(layout: Layout, index: number): Bar {
  const { timeline, boxed, hues } = layout;
  const span = timeline.spans[index];
  const range = rangeOf(layout, index);
  const room =
    range.right - range.left - measures.padding + 2 - (boxed.has(index) ? 0 : span.steps.length * measures.badge);
  const labels = labelsOf(timeline, span, boxed.has(index));
  const label =
    labels.find((text) => widthOf(text) <= room) ?? (room >= shortestCutLabel ? labels[labels.length - 1] : '');
  const method = 'awaitedBy' in span ? span.awaitedBy : 'name' in span ? span.name : undefined;
  return { ...range, kind: span.kind, spans: [index], label, hue: hues.get(method ?? '') };
}

function crowdOf(layout: Layout, spans: readonly number[]): Bar {
  const { left } = rangeOf(layout, spans[0]);
  const { right } = rangeOf(layout, spans[spans.length - 1]);
  const label = strings.picture.crowd(spans.length);
  return {
    left,
    right,
    kind: 'crowd',
    spans,
    label: widthOf(label) + measures.padding + 8 <= right - left ? label : '',
  };
}

function idleBetween(bars: readonly Bar[]): Bar[] {
  const { idle } = strings.picture;
  return bars.slice(1).flatMap(({ left: right }, index): Bar[] => {
    const left = bars[index].right;
    return right - left > widthOf(idle) + 30 ? [{ left, right, kind: 'idle', spans: [], label: idle }] : [];
  });
}

/** How many of a folded row's members are under way from each point to the next. */
export interface Counts {
  readonly all: Int32Array;
  /** Those of them that are blocked or queued. */
  readonly held: Int32Array;
  readonly most: number;
}

export function countsOf({ spans, times }: Layout['timeline'], members: readonly number[]): Counts {
  const [all, held] = [new Int32Array(times.length), new Int32Array(times.length)];
  for (const member of members) {
    const { from, to, kind } = spans[member];
    for (const counts of kind === 'blocked' || kind === 'queued' ? [all, held] : [all]) {
      counts[from]++;
      counts[to]--;
    }
  }
  for (let point = 1; point < times.length; point++) {
    all[point] += all[point - 1];
    held[point] += held[point - 1];
  }
  return { all, held, most: all.reduce((most, count) => Math.max(most, count), 0) };
}

/** An SVG path around the counts. Each column shows its highest, so that no peak is too short to be seen. */
export function outlineOf({ xs }: Layout, row: PlacedRow, counts: Int32Array, most: number, view: Range): string {
  const column = 2;
  const floor = row.y + row.height;
  const right = Math.min(view.right, xs[xs.length - 1]);
  let point = Math.max(0, firstWhere(xs.length, (index) => xs[index] >= view.left) - 1);
  let path = `M${view.left} ${floor}`;
  let last = 0;
  for (let x = view.left; x < right; x += column) {
    let highest = counts[point];
    while (point + 1 < xs.length && xs[point + 1] < x + column) highest = Math.max(highest, counts[++point]);
    const height = highest === 0 ? 0 : Math.max(2, Math.round((2 * highest * row.height) / most) / 2);
    if (height !== last) path += `H${x}V${floor - height}`;
    last = height;
  }
  return `${path}H${right}V${floor}Z`;
}
