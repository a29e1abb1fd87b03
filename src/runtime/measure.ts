import type { SourceLine } from '../compiler/source';
import { eventsOf, type TraceEvent } from './trace';

/** A time during which the UI thread handled one message, and so no other. */
export interface Freeze {
  readonly fromMs: number;
  readonly ms: number;
  /** The longest wait in it, or else the place where it computed. */
  readonly cause: { readonly call: string | undefined; readonly at: SourceLine | undefined } | undefined;
}

export interface Measures {
  readonly elapsedMs: number;
  readonly longestUiFreezeMs: number;
  /** The most threads that were blocked at once. */
  readonly blockedThreads: number;
  /** Time spent blocked, summed over threads. */
  readonly blockedMs: number;
  /** Time spent computing or spinning, summed over threads. */
  readonly busyMs: number;
  readonly threadsUsed: number;
  readonly poolThreadsUsed: number;
  readonly peakConcurrentIo: number;
  readonly ioCount: number;
}

/** A message that is still being handled counts up to `nowMs`. */
export function uiFreezes(trace: readonly TraceEvent[], nowMs: number, fromIndex = 0): Freeze[] {
  const ui = eventsOf(trace, 'thread-started').find((event) => event.role === 'ui')?.started;
  if (ui === undefined) return [];
  const fromMs = trace[fromIndex - 1]?.ms ?? 0;
  const freezes: Freeze[] = [];
  let since: number | undefined;
  let cause: Freeze['cause'];
  let longestWait = 0;
  let wait: { readonly call: string; readonly at: SourceLine | undefined; readonly ms: number } | undefined;
  for (const [index, event] of trace.entries()) {
    if (event.thread !== ui) continue;
    if (event.kind === 'work-started') [since, cause, longestWait] = [Math.max(event.ms, fromMs), undefined, 0];
    else if (event.kind === 'computing') cause ??= { call: undefined, at: event.at };
    else if (event.kind === 'blocked') wait = event;
    else if (event.kind === 'unblocked' && wait && event.ms - wait.ms > longestWait) {
      longestWait = event.ms - wait.ms;
      cause = wait;
    } else if (event.kind === 'work-ended' && since !== undefined) {
      if (index >= fromIndex && event.ms > since) freezes.push({ fromMs: since, ms: event.ms - since, cause });
      since = undefined;
    }
  }
  if (since !== undefined && nowMs > since) freezes.push({ fromMs: since, ms: nowMs - since, cause });
  return freezes;
}

export interface RequestRecord {
  readonly request: number;
  readonly arrivedMs: number;
  /** Absent if it never got a thread. */
  readonly startedMs?: number;
  readonly endedMs?: number;
  readonly error?: string;
}

/** In order of arrival. */
export function requestsOf(trace: readonly TraceEvent[]): RequestRecord[] {
  const requests: RequestRecord[] = [];
  const amend = (request: number, change: Partial<RequestRecord>): void => {
    requests[request - 1] = { ...requests[request - 1], ...change };
  };
  for (const event of trace) {
    if (event.kind === 'request-arrived') requests.push({ request: event.request, arrivedMs: event.ms });
    else if (event.kind === 'request-started') amend(event.request, { startedMs: event.ms });
    else if (event.kind === 'request-ended') amend(event.request, { endedMs: event.ms, error: event.error });
  }
  return requests;
}

/** What a run has cost so far, counted from an event of its trace. */
export function measure(trace: readonly TraceEvent[], nowMs: number, fromIndex = 0): Measures {
  const events = trace.slice(fromIndex);
  const blockedSince = new Map<number, number>();
  const inFlight = new Set<number>();
  const threads = new Set<number>();
  let [blockedThreads, blockedMs, peakConcurrentIo, ioCount] = [0, 0, 0, 0];
  for (const event of events) {
    threads.add(event.thread);
    if (event.kind === 'blocked') {
      blockedThreads = Math.max(blockedThreads, blockedSince.set(event.thread, event.ms).size);
    } else if (event.kind === 'unblocked') {
      blockedMs += event.ms - (blockedSince.get(event.thread) ?? event.ms);
      blockedSince.delete(event.thread);
    } else if (event.kind === 'io-started') {
      ioCount++;
      peakConcurrentIo = Math.max(peakConcurrentIo, inFlight.add(event.io).size);
    } else if (event.kind === 'io-ended') inFlight.delete(event.io);
  }
  for (const since of blockedSince.values()) blockedMs += nowMs - since;
  const used = eventsOf(trace, 'thread-started').filter(({ started, role }) => role !== 'host' && threads.has(started));
  return {
    elapsedMs: nowMs - (trace[fromIndex - 1]?.ms ?? 0),
    longestUiFreezeMs: uiFreezes(trace, nowMs, fromIndex).reduce((longest, { ms }) => Math.max(longest, ms), 0),
    blockedThreads,
    blockedMs,
    busyMs: eventsOf(events, 'computing').reduce((sum, { forMs }) => sum + forMs, 0),
    threadsUsed: Math.max(1, used.length),
    poolThreadsUsed: used.filter(({ role }) => role === 'pool').length,
    peakConcurrentIo,
    ioCount,
  };
}
