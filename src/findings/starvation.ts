import type { PoolDelay } from '../runtime/pool-events';
import { type EventOf, eventsOf, type TraceEvent } from '../runtime/trace';
import type { Finding, FindingStep } from './finding';
import { durationText, type Wording } from './wording';

/** The delay from which .NET itself takes the pool to be starved. */
const starvedMs = 500;
/** Below this share of the workers' time spent blocked, the pool was simply busy. */
const blockedShare = 0.75;

interface Blocking {
  readonly wait: EventOf<'blocked'>;
  readonly threads: Set<number>;
  ms: number;
}

/** Work waited long for a pool thread, while those threads were blocked rather than working. */
export function starvationFindings(trace: readonly TraceEvent[], ended: EventOf<'ended'>, words: Wording): Finding[] {
  const delay = ended.longestPoolDelay;
  if (!delay || delay.toMs - delay.fromMs < starvedMs) return [];
  const sizes = eventsOf(trace, 'pool-size');
  const during = sizes.filter(({ ms }) => ms >= delay.fromMs && ms <= delay.toMs);
  const peak = during.reduce((most, { waiting }) => Math.max(most, waiting), 1);
  // A Parallel loop always keeps one more helper queued, in case a thread comes free. Nothing waits for that one.
  if (peak === 1 && delay.label === 'StartNew') return [];
  const { places, occupiedMs } = blockingDuring(trace, delay);
  if (places.length === 0 || places.reduce((sum, { ms }) => sum + ms, 0) < occupiedMs * blockedShare) return [];

  const steps = places
    .filter(({ ms }) => ms * 10 >= places[0].ms)
    .slice(0, 3)
    .map(({ wait: { call, at }, threads }): FindingStep => {
      const count = threads.size === 1 ? 'A pool thread was' : `${threads.size} pool threads were`;
      return {
        text: `${count} blocked at ${call}${words.on(at)}. A blocked thread does nothing, but stays taken.`,
        at,
      };
    });
  const victim = delay.isTimer
    ? 'A timer that was due fired that much late, since timers need a pool thread too.'
    : `${peak === 1 ? 'One work item' : `Up to ${peak} work items`} had to queue.`;
  const grown = during.reduce((most, { goal }) => Math.max(most, goal), 0);
  const before = (sizes.findLast(({ reason }) => reason === 'minimum' || reason === 'maximum') ?? sizes[0]).goal;
  const growth =
    grown > before
      ? `The pool adds threads only slowly: it went from ${before} to ${grown}.`
      : `The pool stayed at ${before} ${before === 1 ? 'thread' : 'threads'}.`;
  const isSleep = places[0].wait.call === 'Thread.Sleep';
  return [
    words.finding(
      'pool-starvation',
      `The thread pool was starved: work waited ${durationText(delay.toMs - delay.fromMs)} for a free thread.`,
      [...steps, { text: `${victim} ${growth}` }],
      {
        remedy: `${isSleep ? 'Use await Task.Delay(...) instead of sleeping' : 'Await instead of blocking'}, so that each thread goes back to the pool while it waits. Raising the pool's minimum only hides this until the load grows.`,
        lesson: 'servers/starvation',
      },
    ),
  ];
}

/** Where pool threads were blocked during the delay, the longest first, and how long they were taken in all. */
function blockingDuring(
  trace: readonly TraceEvent[],
  { fromMs, toMs }: PoolDelay,
): { places: Blocking[]; occupiedMs: number } {
  const pool = new Set(
    eventsOf(trace, 'thread-started').flatMap(({ started, role }) => (role === 'pool' ? [started] : [])),
  );
  const overlap = (from: number, to: number): number => Math.max(0, Math.min(to, toMs) - Math.max(from, fromMs));
  const places = new Map<string, Blocking>();
  const waits = new Map<number, EventOf<'blocked'>>();
  const takenSince = new Map<number, number>();
  let occupiedMs = 0;
  const endWait = (thread: number, endMs: number): void => {
    const wait = waits.get(thread);
    waits.delete(thread);
    if (!wait || overlap(wait.ms, endMs) === 0) return;
    const key = `${wait.call} ${wait.at?.file} ${wait.at?.line}`;
    const place = places.get(key) ?? { wait, threads: new Set(), ms: 0 };
    place.ms += overlap(wait.ms, endMs);
    place.threads.add(thread);
    places.set(key, place);
  };
  const endWork = (thread: number, endMs: number): void => {
    occupiedMs += overlap(takenSince.get(thread) ?? endMs, endMs);
    takenSince.delete(thread);
  };
  for (const event of trace) {
    const { kind, thread, ms } = event;
    if (!pool.has(thread)) continue;
    if (kind === 'blocked') waits.set(thread, event);
    else if (kind === 'unblocked') endWait(thread, ms);
    else if (kind === 'work-started') takenSince.set(thread, ms);
    else if (kind === 'work-ended') endWork(thread, ms);
  }
  for (const thread of pool) {
    endWait(thread, toMs);
    endWork(thread, toMs);
  }
  return { places: [...places.values()].sort((a, b) => b.ms - a.ms), occupiedMs };
}
