/**
 * The elastic time axis. Most steps of an async program take no time, and most of its time passes in a few waits, so
 * a true scale would show nothing. Here time is to scale as far as the room allows, and steps push it apart.
 */
import type { Point } from '../../timeline/model';

export interface Stretch {
  readonly from: Point;
  readonly to: Point;
}

export interface Wish extends Stretch {
  readonly width: number;
}

export interface Tier {
  readonly wishes: readonly Wish[];
  /** The part of the width that these wishes have to leave to time itself. */
  readonly timeShare: number;
}

export interface ScaleRequest {
  readonly times: readonly number[];
  /** Everything that has to be seen. */
  readonly bars: readonly Stretch[];
  /** Room for labels, the most important first. */
  readonly tiers: readonly Tier[];
  readonly width: number;
}

const barWidth = 9;
/** If there are too many bars to tell apart, they get no more of the width than this. */
const crowdShare = 0.4;
/** Up to so many wishes of a tier are weighed one by one. More are granted together, or not at all. */
const weighed = 24;
const halvings = 10;

/** The position of each point. They never go back, begin at 0, and end at the width. */
export function placePoints({ times, bars, tiers, width }: ScaleRequest): Float64Array {
  const wishes = tiers.flatMap((tier) => tier.wishes);
  const totalMs = times[times.length - 1] - times[0];
  const needs = [
    ...bars.map(({ from, to }) => ({ from, to, width: 0, rank: -1 })),
    ...wishes.map((wish, rank) => ({ from: wish.from, to: wish.to, width: wish.width, rank })),
  ];
  needs.sort((a, b) => a.to - b.to);
  const xs = new Float64Array(times.length);
  const granted = new Uint8Array(wishes.length);

  /** Puts each point as far left as it can go, and gives the width that this takes. */
  function place(perMs: number, perBar: number): number {
    let next = 0;
    for (let point = 1; point < times.length; point++) {
      let x = xs[point - 1] + (times[point] - times[point - 1]) * perMs;
      for (; next < needs.length && needs[next].to <= point; next++) {
        const { from, rank, width: wished } = needs[next];
        if (from < point) x = Math.max(x, xs[from] + (rank < 0 ? perBar : granted[rank] * wished));
      }
      xs[point] = x;
    }
    return xs[times.length - 1];
  }

  const perBar = Math.min(barWidth, (width * crowdShare) / Math.max(1, place(0, 1)));
  const perMsAt = (timeShare: number): number => (totalMs > 0 ? (width * timeShare) / totalMs : 0);
  const fits = (timeShare: number): boolean => place(perMsAt(timeShare), perBar) <= width;

  let first = 0;
  for (const {
    wishes: { length },
    timeShare,
  } of tiers) {
    const step = length > weighed ? length : 1;
    for (let rank = first; rank < first + length; rank += step) {
      granted.fill(1, rank, rank + step);
      if (!fits(timeShare)) granted.fill(0, rank, rank + step);
    }
    first += length;
  }
  const used = place(perMsAt(largest(0, 1, fits)), perBar);
  return used > 0 ? xs.map((x) => (x * width) / used) : xs;
}

/** About the largest value in a range that passes a test which the lowest passes. */
function largest(lowest: number, highest: number, passes: (value: number) => boolean): number {
  let [low, high] = [lowest, highest];
  for (let round = 0; round < halvings; round++) {
    const middle = (low + high) / 2;
    if (passes(middle)) low = middle;
    else high = middle;
  }
  return low;
}

/** The first index, of so many, at which a test holds that holds from there on. */
export function firstWhere(count: number, holds: (index: number) => boolean): number {
  let [low, high] = [0, count];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
