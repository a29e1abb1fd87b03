/** Decides which row each span is drawn in, and folds crowds of threads or waits into one row that counts them. */
import type { Lane, Point, Timeline } from '../../timeline/model';

/** A family with more members than this at once is folded, all but its first few. */
const crowd = { threads: 6, waits: 5 };
const samples = { threads: 3, waits: 2 };

/** How many further members of each folded family have a row of their own. */
export type Unfolded = Readonly<Record<string, number>>;

export interface Family {
  readonly key: string;
  /** Of its members, those that are still folded. */
  readonly folded: number;
  /** Undefined for threads. */
  readonly name: string | undefined;
}

export type Row = {
  /** Indexes of spans, in order of their beginnings. */
  readonly spans: number[];
  readonly isOnThread: boolean;
} & (
  | { readonly kind: 'lane'; readonly lane: Lane }
  | { readonly kind: 'waits' }
  | { readonly kind: 'group'; readonly family: Family }
);

interface Track {
  readonly spans: number[];
  readonly from: Point;
  to: Point;
}

export function arrangeRows(timeline: Timeline, unfolded: Unfolded): Row[] {
  const told = timeline.spans.flatMap((span, index) => (span.steps.length > 0 ? index : []));
  const chain = timeline.deadlock?.chain.map(({ span }) => span) ?? [];
  return [...threadRows(timeline, new Set([...told, ...chain]), unfolded), ...waitRows(timeline, chain, unfolded)];
}

function grouped<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

function threadRows({ lanes, spans }: Timeline, pinned: ReadonlySet<number>, unfolded: Unfolded): Row[] {
  const byThread = grouped(spans.keys(), (index) => {
    const span = spans[index];
    return 'thread' in span ? span.thread : undefined;
  });
  const spansOf = ({ thread }: Lane): number[] => byThread.get(thread) ?? [];
  return [...grouped(lanes, ({ role }) => role)].flatMap(([key, family]): Row[] => {
    const count = family.length > crowd.threads ? samples.threads + (unfolded[key] ?? 0) : family.length;
    const shown = new Set(
      family.filter((lane, place) => place < count || spansOf(lane).some((span) => pinned.has(span))),
    );
    const rows = [...shown].map((lane): Row => ({ kind: 'lane', lane, spans: spansOf(lane), isOnThread: true }));
    if (family.length <= crowd.threads) return rows;
    const rest = family.filter((lane) => !shown.has(lane));
    const members = rest.flatMap(spansOf).sort((a, b) => a - b);
    return [
      ...rows,
      { kind: 'group', family: { key, folded: rest.length, name: undefined }, spans: members, isOnThread: true },
    ];
  });
}

function waitRows({ spans }: Timeline, chain: readonly number[], unfolded: Unfolded): Row[] {
  const tracks = new Map<number, Track>();
  spans.forEach((span, index) => {
    if (!('track' in span)) return;
    const track = tracks.get(span.track) ?? { spans: [], from: span.from, to: span.to };
    track.spans.push(index);
    track.to = span.to;
    tracks.set(span.track, track);
  });
  // In the order of the chain, so that its arrows lead from each row to the next.
  const stuck = chain.flatMap((index) => [...tracks.values()].find((track) => track.spans.includes(index)) ?? []);
  const free = [...tracks.values()].filter((track) => !stuck.includes(track));
  const nameOf = ({ spans: [first] }: Track): string => {
    const span = spans[first];
    // Requests to one server differ in their address, and are still one crowd.
    return 'name' in span ? (span.kind === 'io' ? span.name.replace(/\d+/g, '…') : span.name) : '';
  };
  const shown: Track[] = [];
  const groups: Row[] = [];
  for (const [key, family] of grouped(free, (track) => `${spans[track.spans[0]].kind} ${nameOf(track)}`)) {
    const isCrowd = mostAtOnce(family) > crowd.waits;
    const count = isCrowd ? samples.waits + (unfolded[key] ?? 0) : family.length;
    for (const track of family.slice(0, count)) shown.push(track);
    if (!isCrowd) continue;
    const rest = family.slice(count);
    const members = rest.flatMap((track) => track.spans).sort((a, b) => a - b);
    groups.push({
      kind: 'group',
      family: { key, folded: rest.length, name: nameOf(family[0]) },
      spans: members,
      isOnThread: false,
    });
  }
  const rows = [...packed(shown), ...stuck.map((track) => [track])];
  return [
    ...rows.map((row): Row => ({ kind: 'waits', spans: row.flatMap((track) => track.spans), isOnThread: false })),
    ...groups,
  ];
}

function mostAtOnce(tracks: readonly Track[]): number {
  const ends = tracks.map(({ to }) => to).sort((a, b) => a - b);
  let ended = 0;
  return tracks.reduce((most, { from }, begun) => {
    while (ends[ended] <= from) ended++;
    return Math.max(most, begun + 1 - ended);
  }, 0);
}

/** Each track goes in the first row that is free. */
function packed(tracks: readonly Track[]): Track[][] {
  const rows: Track[][] = [];
  for (const track of tracks.toSorted((a, b) => a.from - b.from)) {
    const row = rows.find((other) => other[other.length - 1].to <= track.from);
    if (row) row.push(track);
    else rows.push([track]);
  }
  return rows;
}
