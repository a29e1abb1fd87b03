import type { EventOf, TraceEvent } from '../runtime/trace';
import type { Finding } from './finding';
import { isThread, type Waiter, WaitGraph } from './wait-graph';
import type { Wording } from './wording';

/** Code that nobody was waiting for, and that still had something to do when the program ended by itself. */
export function unfinishedFindings(trace: readonly TraceEvent[], ended: EventOf<'ended'>, words: Wording): Finding[] {
  if (ended.pending.length === 0 || !trace.some(({ kind }) => kind === 'entry-ended')) return [];
  const graph = new WaitGraph(ended);
  const awaited = new Set([...new Set(ended.pending.map(({ dependsOn }) => dependsOn))].flat());
  const lastEvents = new Map(
    trace.filter(({ kind }) => kind !== 'pool-size' && kind !== 'ended').map((event) => [event.thread, event.kind]),
  );
  const isCode = (waiter: Waiter): boolean => !isThread(waiter) && ['async', 'delegate'].includes(waiter.origin.kind);
  // Code that has just signalled the main thread may be cut off on its last line. That loses nothing.
  const hasWorkLeft = (waiter: Waiter): boolean =>
    isThread(waiter) ||
    waiter.queuedOn !== undefined ||
    waiter.origin.kind === 'promise' ||
    lastEvents.get(waiter.runningOn ?? -1) === 'computing';
  const seen = new Set<string>();
  return ended.pending.flatMap((pending) => {
    const { task, origin, createdAt, awaitAt, isGivenUp } = pending;
    const key = `${createdAt?.file}:${createdAt?.line}`;
    if (awaited.has(task) || isGivenUp || seen.has(key)) return [];
    if (!graph.reaches(pending, isCode) || !graph.reaches(pending, hasWorkLeft)) return [];
    seen.add(key);
    const name = words.task(origin, createdAt);
    const isVoid = origin.kind === 'async' && origin.isVoid;
    const cause = isVoid ? 'is async void, so nothing can wait for it' : 'nothing waited for its task';
    const first =
      origin.kind === 'async' ? `It was called${words.on(createdAt)}, and ${cause}.` : 'Nothing waited for it.';
    return words.finding(
      'unfinished-work',
      `The program ended before ${name} had finished.`,
      [
        { text: first, at: createdAt },
        ...(awaitAt ? [{ text: `The code after the await${words.on(awaitAt)} never ran.`, at: awaitAt }] : []),
      ],
      { lesson: 'failure/fire-and-forget' },
    );
  });
}
