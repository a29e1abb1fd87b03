import { type Freeze, uiFreezes } from '../runtime/measure';
import { type EventOf, eventsOf, type TraceEvent } from '../runtime/trace';
import type { Finding, FindingStep } from './finding';
import { capitalized, durationText, type FindingExtras, type Wording } from './wording';

/** From about this long, a person notices that a window has stopped responding. */
const noticeableMs = 200;

function isGame(trace: readonly TraceEvent[]): boolean {
  return trace.some(({ kind }) => kind === 'frame');
}

export function freezeFindings(trace: readonly TraceEvent[], nowMs: number, words: Wording): Finding[] {
  const longestByLine = new Map<number | undefined, Freeze>();
  for (const freeze of uiFreezes(trace, nowMs).sort((a, b) => b.ms - a.ms)) {
    const line = freeze.cause?.at?.line;
    if (freeze.ms >= noticeableMs && !longestByLine.has(line)) longestByLine.set(line, freeze);
  }
  return [...longestByLine.values()].map((freeze) => {
    const { ms, cause } = freeze;
    const [what, loss] = isGame(trace) ? ['game', 'draw a frame'] : ['window', 'draw or answer a click'];
    const doing = cause?.call ? `blocked at ${cause.call}` : 'busy computing';
    const frozen = {
      text: `The UI thread was ${doing}${words.on(cause?.at)}, so it could not ${loss}.`,
      at: cause?.at,
    };
    const shutOut = cause?.call === '.Wait()' ? shutOutStep(trace, freeze, words) : undefined;
    return words.finding(
      'ui-freeze',
      `The ${what} froze for ${durationText(ms)}.`,
      shutOut ? [frozen, shutOut] : [frozen],
      shutOut ? { ...thaw(cause?.call), lesson: 'contexts/result-deadlock' } : thaw(cause?.call),
    );
  });
}

/** A method that the frozen message had started was ready, and could not go on. A wait for it can only time out. */
function shutOutStep(trace: readonly TraceEvent[], { fromMs, ms }: Freeze, words: Wording): FindingStep | undefined {
  const during = trace.filter((event) => event.ms >= fromMs && event.ms < fromMs + ms);
  const completed = new Set<number | undefined>(eventsOf(during, 'task-completed').map(({ task }) => task));
  const resumed = new Set(eventsOf(during, 'resumed').map(({ task }) => task));
  const ready = eventsOf(during, 'suspended').find(({ task, awaited }) => completed.has(awaited) && !resumed.has(task));
  if (!ready?.at) return undefined;
  const text = `The code after the await${words.on(ready.at)} was ready meanwhile, but it needed the UI thread. If that is the work that was waited for, only the timeout prevented a deadlock.`;
  return { text, at: ready.at };
}

function thaw(call: string | undefined): FindingExtras {
  if (!call) {
    return {
      remedy: 'Move the computation to the pool with await Task.Run(...). Marking a method async does not move it.',
      lesson: 'tasks/task-run',
    };
  }
  const remedy =
    call === 'Thread.Sleep'
      ? 'To pause, use await Task.Delay(...). If the sleep stands for real work, move that work into await Task.Run(...).'
      : /Result|Wait\(|Task\.Wait/.test(call)
        ? 'Await the task instead of blocking on it.'
        : 'Await the async form of this call. If it has none, move it into await Task.Run(...).';
  return { remedy, lesson: 'foundations/why-async' };
}

export function crossThreadFindings(trace: readonly TraceEvent[], words: Wording): Finding[] {
  const byLine = new Map<number | undefined, EventOf<'cross-thread-access'>>();
  for (const access of eventsOf(trace, 'cross-thread-access')) {
    if (!byLine.has(access.at?.line)) byLine.set(access.at?.line, access);
  }
  return [...byLine.values()].map((access) => {
    const { member, at, thread } = access;
    const { step, ...advice } = howItLeft(trace.slice(0, trace.indexOf(access)), thread, words);
    const [what, owner] = isGame(trace)
      ? ['A game object', "Unity's main thread, its UI thread,"]
      : ['A control', 'the UI thread'];
    const used = {
      text: `${capitalized(words.thread(thread))} used ${member.replace(/^[gs]et_/, '')}${words.on(at)}, which only ${owner} may.`,
      at,
    };
    return words.finding(
      'cross-thread-access',
      `${what} was used from a thread that does not own it.`,
      [used, step],
      advice,
    );
  });
}

/** Why the code that the thread is running is not on the UI thread. */
function howItLeft(past: readonly TraceEvent[], thread: number, words: Wording): FindingExtras & { step: FindingStep } {
  const ui = eventsOf(past, 'thread-started').find(({ role }) => role === 'ui')?.started;
  const start = past.findLast(
    (event) => event.thread === thread && (event.kind === 'resumed' || event.kind === 'work-started'),
  );
  const left =
    start?.kind === 'resumed'
      ? eventsOf(past, 'suspended').findLast((event) => event.task === start.task && event.thread === ui)
      : undefined;
  if (left) {
    return {
      step: {
        text: `The method left the UI thread at the await${words.on(left.at)}, which did not come back to it. That is what ConfigureAwait(false) asks for.`,
        at: left.at,
      },
      remedy: 'Leave out ConfigureAwait(false) in a method that needs the UI thread afterwards.',
      lesson: 'contexts/configure-await',
    };
  }
  const text =
    start?.kind === 'resumed'
      ? 'This method was started off the UI thread, so its awaits have no UI thread to come back to.'
      : start?.kind === 'work-started'
        ? `This code runs inside ${start.label}, and so on the thread pool.`
        : 'This code runs on a thread of its own.';
  return {
    step: { text },
    remedy:
      'Return the result, and use it after the await, back on the UI thread. To report along the way, use a Progress<T> made on the UI thread.',
    lesson: 'contexts/synchronization-context',
  };
}
