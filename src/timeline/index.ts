import type { Finding } from '../findings/finding';
import type { Execution } from '../runtime/execute';
import { stuckChain, withAccesses } from './faults';
import type { Log } from './log';
import type { Lane, Point, Timeline } from './model';
import { Reader } from './reader';
import { type Draft, Sheet } from './sheet';

export { Log } from './log';

/** The timeline of a watched run. `run` is as much of it as the learner may see, and `findings` are from that. */
export function buildTimeline(
  log: Log,
  run: Pick<Execution, 'trace' | 'outcome'>,
  findings: readonly Finding[],
): Timeline {
  const { trace, outcome } = run;
  const ended = trace.at(-1);
  if (ended?.kind !== 'ended') throw new Error('The trace is of a run that has not ended.');
  // As in the code's gutter, the numbers of two findings could not be told apart.
  const finding = findings.find(({ waits, accesses }) => waits ?? accesses);
  const seen = log.close(trace.length);
  const entries = withAccesses(seen, finding?.accesses ?? []);
  const sheet = new Sheet(entries, log.isCut ? (entries.at(-1)?.ms ?? 0) : ended.ms);
  const reader = new Reader(sheet);
  for (const [index, entry] of entries.entries()) reader.read(entry, 2 * index);
  const chain = finding?.waits && !log.isCut ? stuckChain(finding, ended, reader, sheet) : [];
  for (const lane of reader.lanes.values()) lane.finish();
  reader.waits.finish();

  const drafts = sheet.drafts.filter(({ isKept }) => isKept).sort((a, b) => a.from - b.from);
  const indexes = new Map(drafts.map((draft, index) => [draft, index]));
  const indexOf = (draft: Draft): number => indexes.get(draft) ?? -1;
  const arrows = sheet.arrows.filter(({ draft, to }) => indexes.has(draft) && indexes.has(to));
  const threads = new Set(drafts.flatMap(({ place }) => ('thread' in place ? place.thread : [])));
  const lanes = [...reader.lanes.values()].filter(({ thread }) => threads.has(thread));

  const points = inOrder([
    [0, sheet.end - 1, sheet.end],
    ...drafts.map(({ from, to }) => [from, to]),
    ...lanes.map(({ from, to }) => [from, to]),
    arrows.map(({ at }) => at),
  ]);
  const numbers = new Map(points.map((point, index) => [point, index]));
  const renumber = (point: Point): Point => numbers.get(point) ?? 0;
  const [first, second] = reader.accesses;
  return {
    outcome,
    isCut: log.isCut,
    times: points.map((point) => sheet.msAt(point)),
    lanes: lanes.map(
      ({ thread, label, role, from, to }): Lane => ({
        thread,
        label,
        role,
        from: renumber(from),
        to: renumber(to ?? sheet.end),
      }),
    ),
    spans: drafts.map((draft) => sheet.toSpan(draft, renumber)),
    arrows: arrows.map(({ kind, draft, at, to }) => ({
      kind,
      from: indexOf(draft),
      at: renumber(at),
      to: indexOf(to),
    })),
    deadlock:
      chain.length === 0
        ? undefined
        : {
            isCycle: finding?.waits?.isCycle === true,
            chain: chain.map(({ draft, ...link }) => ({ ...link, span: indexOf(draft) })),
          },
    race: second && [indexOf(first), indexOf(second)],
  };
}

function inOrder(lists: readonly (readonly (Point | undefined)[])[]): Point[] {
  return [...new Set(lists.flat())].filter((point) => point !== undefined).sort((a, b) => a - b);
}
