import { strings } from '../strings';
import type { Range } from './bars';
import type { Layout } from './layout';
import { widthOf } from './words';

/** One millisecond of the run. It has a width if its steps have been spread out. */
export interface Moment extends Range {
  readonly ms: number;
}

export interface AxisLabel extends Range {
  readonly text: string;
  readonly moment: Moment;
}

const narrowestBand = 6;
const labelGap = 12;

/** Where a deadlock's picture stops being about time, if it is one. */
export function forEverFrom({ timeline, xs }: Layout): number | undefined {
  return timeline.outcome === 'deadlock' && !timeline.isCut ? xs[xs.length - 2] : undefined;
}

function momentsIn(layout: Layout, view: Range): Moment[] {
  const { xs, timeline } = layout;
  const count = forEverFrom(layout) === undefined ? xs.length : xs.length - 1;
  const moments: Moment[] = [];
  for (let first = 0, last = 0; first < count; first = ++last) {
    while (last + 1 < count && timeline.times[last + 1] === timeline.times[first]) last++;
    if (xs[last] >= view.left && xs[first] <= view.right)
      moments.push({ ms: timeline.times[first], left: xs[first], right: xs[last] });
  }
  return moments;
}

/** The moments that are wide enough to shade, and as many times as fit, those that begin or end a long wait first. */
export function axisOf(layout: Layout, view: Range): { readonly bands: Moment[]; readonly labels: AxisLabel[] } {
  const moments = momentsIn(layout, view);
  const weighted = moments.map((moment, index) => {
    const [before, after] = [moments[index - 1], moments[index + 1]];
    return { moment, weight: before && after ? after.left - before.right : Number.POSITIVE_INFINITY };
  });
  const end = forEverFrom(layout);
  const limit = end === undefined ? layout.width : Math.min(end + 24, layout.width - 70);
  const labels: AxisLabel[] = [];
  const most = (view.right - view.left) / 70;
  for (const { moment } of weighted.sort((a, b) => b.weight - a.weight || 0)) {
    if (labels.length >= most) break;
    const middle = (Math.max(moment.left, view.left) + Math.min(moment.right, view.right)) / 2;
    if (labels.some(({ left, right }) => middle > left && middle < right)) continue;
    const text = strings.picture.time(moment.ms);
    const width = widthOf(text) + 2;
    const left = Math.max(0, Math.min(middle - width / 2, limit - width));
    if (labels.every((other) => left >= other.right + labelGap || left + width <= other.left - labelGap)) {
      labels.push({ text, left, right: left + width, moment });
    }
  }
  return { bands: moments.filter(({ left, right }) => right - left >= narrowestBand), labels };
}
