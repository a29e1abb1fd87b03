/** Finds a deadlock's links and a race's accesses among the spans, and numbers them as their finding does. */
import type { Finding, RaceAccess, WaitLink } from '../findings/finding';
import type { EventOf } from '../runtime/trace';
import type { Entry } from './log';
import type { Stuck } from './model';
import { methodName } from './names';
import type { Reader } from './reader';
import type { Draft, Sheet } from './sheet';

/** Of a longer chain, only the links that the finding tells of are drawn. */
const mostLinks = 10;

export type StuckDraft = Omit<Stuck, 'span'> & { readonly draft: Draft };

/** A memory access is not an event, so it has to be put between the entries that were logged. */
export function withAccesses(entries: readonly Entry[], accesses: readonly RaceAccess[]): Entry[] {
  const all = [...entries];
  accesses.forEach((access, index) => {
    const { thread, position, at } = access;
    const first = all.findIndex((entry) => entry.position >= position);
    if (first < 0) return;
    let place = first;
    // No event tells apart the entries at one position. The access is inside whatever its thread entered there.
    for (let next = first; all[next]?.position === position; next++) {
      const { what } = all[next];
      if (what.kind === 'access' || (what.kind === 'entered' && all[next].thread === thread)) place = next + 1;
    }
    const ms = Math.min(Math.max(access.ms, all[place - 1]?.ms ?? 0), all[place]?.ms ?? access.ms);
    const what = { kind: 'access', access, step: index + 1 } as const;
    all.splice(place, 0, {
      what,
      ms,
      thread,
      isRunning: true,
      position,
      methods: [],
      depth: 0,
      steps: all[place - 1]?.steps ?? 0,
      at,
    });
  });
  return all;
}

export function stuckChain(finding: Finding, ended: EventOf<'ended'>, reader: Reader, sheet: Sheet): StuckDraft[] {
  const { waits, steps } = finding;
  const links = waits?.links ?? [];
  const running = new Set(ended.pending.flatMap(({ task, runningOn }) => (runningOn === undefined ? [] : task)));
  const chain: (StuckDraft & { relationSteps: number[]; skipped: number })[] = [];
  links.forEach((link, index) => {
    const numbers = steps.flatMap((step, place) => (step.link === index ? place + 1 : []));
    const previous = chain.at(-1);
    if (links.length > mostLinks && numbers.length === 0) {
      if (previous) previous.skipped++;
      return;
    }
    // A task that is running is drawn as its thread, which is the next link.
    const draft = link.kind === 'task' && running.has(link.id) ? undefined : draftOf(link, reader, sheet);
    if (!draft) {
      previous?.relationSteps.push(...numbers);
      return;
    }
    const isQueued = draft.what.kind === 'queued';
    const own = isQueued ? numbers.slice(0, 1) : numbers;
    draft.steps.push(...own);
    const label =
      link.kind === 'task' && draft.what.kind !== 'pending' && 'name' in draft.what
        ? draft.what.name
        : methodName(link.label);
    const isLock =
      draft.what.kind === 'blocked' && draft.what.waitsFor === 'a lock' && (waits?.isCycle || index + 1 < links.length);
    chain.push({
      draft,
      label,
      relation: isQueued ? 'needs' : isLock ? 'lock' : 'waits',
      relationSteps: numbers.slice(own.length),
      skipped: 0,
    });
  });
  steps.forEach(({ link, thread }, place) => {
    if (link === undefined && thread !== undefined) reader.lanes.get(thread)?.waiting?.steps.push(place + 1);
  });
  return chain;
}

function draftOf({ kind, id, label, at }: WaitLink, reader: Reader, sheet: Sheet): Draft | undefined {
  if (kind === 'thread') {
    const waiting = reader.lanes.get(id)?.waiting;
    return waiting?.what.kind === 'blocked' ? waiting : undefined;
  }
  const task = reader.tasks.get(id);
  const waiting = reader.waits.of(id) ?? reader.waits.of(task?.timer);
  if (waiting || !task) return waiting;
  const waitsFor = task.origin.kind === 'promise' ? task.origin.waitsFor : undefined;
  return sheet.begin(
    { kind: 'pending', name: task.name ?? methodName(label), waitsFor },
    sheet.newTrack(),
    task.from,
    at,
  );
}
