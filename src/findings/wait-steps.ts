/** Tells each wait of a chain: who waits, where, for what, and why that cannot happen. */
import type { SlotRecord } from '../runtime/slots';
import type { BlockedThread, PendingTask, QueueRecord } from '../runtime/trace';
import { isThread, type Waiter } from '../runtime/wait-graph';
import type { FindingStep } from './finding';
import { promiseKind } from './promises';
import { capitalized, isLambda, type Wording } from './wording';

const maxSteps = 10;

interface Telling {
  readonly words: Wording;
  /** False while other code still runs, which might yet do what is waited for. */
  readonly isCertain: boolean;
  readonly name: (task: PendingTask) => string;
}

/** Each waits for the next; the last for `after`, if for anything. */
export function waitSteps(
  waiters: readonly Waiter[],
  after: Waiter | undefined,
  words: Wording,
  isCertain: boolean,
): FindingStep[] {
  const telling = { words, isCertain, name: namer(waiters, words) };
  const steps = waiters.flatMap((waiter, link) => {
    const next = waiters[link + 1] ?? after;
    const told = isThread(waiter)
      ? tellThread(waiter, next, telling)
      : link > 0 && next && isLibraryMethod(waiter)
        ? []
        : tellTask(waiter, next, telling);
    return told.map((step) => ({ ...step, link }));
  });
  if (steps.length <= maxSteps) return steps;
  const kept = maxSteps / 2 - 1;
  return [...steps.slice(0, kept), { text: `(${steps.length - 2 * kept} more waits follow.)` }, ...steps.slice(-kept)];
}

/** Its place in the chain says nothing that the learner could act on. */
function isLibraryMethod({ origin, awaitAt, queuedOn, runningOn }: PendingTask): boolean {
  return origin.kind === 'async' && !awaitAt && !queuedOn && runningOn === undefined;
}

/** In a chain with exactly two calls of one method, they are the first and the second. */
function namer(waiters: readonly Waiter[], words: Wording): Telling['name'] {
  const calls = new Map<string, number[]>();
  for (const waiter of waiters) {
    if (isThread(waiter) || waiter.origin.kind !== 'async' || isLambda(waiter.origin.method)) continue;
    const { method } = waiter.origin;
    if (!calls.get(method)?.push(waiter.task)) calls.set(method, [waiter.task]);
  }
  return ({ task, origin, createdAt }) => {
    const name = words.task(origin, createdAt);
    const twins = calls.get(name);
    return twins?.length === 2 ? `the ${task === Math.min(...twins) ? 'first' : 'second'} call of ${name}` : name;
  };
}

function nameOf(waiter: Waiter, { words, name }: Telling): string {
  if (isThread(waiter)) return words.thread(waiter.thread);
  return (waiter.origin.kind === 'promise' && promiseKind(waiter.origin.waitsFor).name) || name(waiter);
}

function never({ isCertain }: Telling): string {
  return isCertain ? 'and no code that could bring that about is left to run' : 'and that has not happened';
}

function tellThread(blocked: BlockedThread, next: Waiter | undefined, telling: Telling): FindingStep[] {
  const { words } = telling;
  const { thread, call, at, inlinedAt, slots } = blocked;
  const subject = `${capitalized(words.thread(thread))} ${blocked.isHost ? 'is still inside' : 'is blocked at'} ${call}${words.on(at)}`;
  const steps = [{ text: `${subject}, ${awaitedByThread(blocked, next, telling)}.`, at }];
  if (inlinedAt) {
    const text = `It got there inside the call${words.on(inlinedAt)}, which completed a task and ran the code waiting for it. That call has not returned.`;
    steps.push({ text, at: inlinedAt });
  }
  return slots?.length ? [...steps, tellSlots(slots, next, telling)] : steps;
}

function awaitedByThread(blocked: BlockedThread, next: Waiter | undefined, telling: Telling): string {
  const { waitsFor, holder, heldSince, slots } = blocked;
  const { words } = telling;
  if (slots?.length) return `waiting for ${waitsFor}`;
  if (next && !isThread(next)) {
    const name = nameOf(next, telling);
    return next.origin.kind === 'promise' ? `waiting for ${name}` : `waiting for ${name} to finish`;
  }
  if (holder !== undefined && heldSince) {
    const taken = `waiting for ${waitsFor} that ${words.thread(holder)} took${words.on(heldSince)}`;
    return next ? `${taken} and still holds` : `${taken} and never released`;
  }
  if (waitsFor === 'ever') return 'with no time limit';
  return next ? `waiting for ${waitsFor}` : `waiting for ${waitsFor}, ${never(telling)}`;
}

function tellSlots(slots: readonly SlotRecord[], next: Waiter | undefined, telling: Telling): FindingStep {
  const { words } = telling;
  const held = next && slots.find((slot) => (isThread(next) ? slot.thread === next.thread : slot.task === next.task));
  const { at, ended } = held ?? slots.find((slot) => slot.ended === 'faulted') ?? slots[0];
  const slot = slots.length === 1 ? "That semaphore's only slot" : `All ${slots.length} of its slots are taken. One`;
  if (held && next)
    return { text: `${slot} was taken${words.on(at)} by ${nameOf(next, telling)}, which still holds it.`, at };
  const fates = {
    succeeded: 'by code that has finished without releasing it',
    faulted: 'by code that then threw an exception, so its Release never ran',
    canceled: 'by code that was then cancelled, so its Release never ran',
  };
  return { text: `${slot} was taken${words.on(at)} ${ended ? fates[ended] : 'and never released'}.`, at };
}

function tellTask(pending: PendingTask, next: Waiter | undefined, telling: Telling): FindingStep[] {
  const { words } = telling;
  const { origin, createdAt, awaitAt, queuedOn, runningOn, slots } = pending;
  const name = telling.name(pending);
  // A method's name keeps its own case.
  const subject = name.includes(' ') ? capitalized(name) : name;
  if (queuedOn) return tellQueued(pending, subject, queuedOn, words);
  if (runningOn !== undefined) return [{ text: `${subject} is running on ${words.thread(runningOn)}.` }];
  if (slots?.length) return [tellSlots(slots, next, telling)];
  const awaited = next && !isThread(next) ? nameOf(next, telling) : undefined;
  if (origin.kind === 'async') {
    const what = awaited ? `waiting for ${awaited}` : 'and its awaiter never calls back';
    const text = `${subject} is paused at ${awaitAt ? 'the await' : 'an await'}${words.on(awaitAt)}, ${what}.`;
    return [{ text, at: awaitAt }];
  }
  if (awaited === name) return [];
  if (awaited) return [{ text: `${subject} waits for ${awaited}.`, at: createdAt }];
  if (origin.kind !== 'promise') return [{ text: `${subject} was never started.`, at: createdAt }];
  const waiter = promiseKind(origin.waitsFor).name ? `The call${words.on(createdAt)}` : subject;
  return [{ text: `${waiter} waits for ${origin.waitsFor}, ${never(telling)}.`, at: createdAt }];
}

function tellQueued(pending: PendingTask, subject: string, queue: QueueRecord, words: Wording): FindingStep[] {
  const { origin, awaitAt, createdAt } = pending;
  const { place, captured, obstacle } = describeQueue(queue, words);
  const why = captured ? `, but that await captured ${captured}, so the rest of the method must run ${place}` : '';
  const first: FindingStep =
    origin.kind === 'async'
      ? { text: `${subject} is ready to go on after the await${words.on(awaitAt)}${why}.`, at: awaitAt }
      : {
          text: `${subject} ${origin.kind === 'promise' ? 'is due, but must be completed' : 'is queued to run'} ${place}.`,
          at: createdAt,
        };
  return [first, { text: obstacle }];
}

function describeQueue(queue: QueueRecord, words: Wording): { place: string; captured?: string; obstacle: string } {
  switch (queue.kind) {
    case 'ui': {
      const thread = queue.holder === undefined ? 'the UI thread' : words.thread(queue.holder);
      return {
        place: `on ${thread}`,
        captured: `${thread}'s context`,
        obstacle: `${capitalized(thread)} cannot run it while it is blocked, so neither can ever go on.`,
      };
    }
    case 'request':
      return {
        place: "in the request's context",
        captured: "the request's context",
        obstacle: `That context admits one thread at a time, and ${queue.holder === undefined ? 'the blocked thread' : words.thread(queue.holder)} will not leave it while it is blocked.`,
      };
    case 'custom':
      return {
        place: 'there',
        captured: queue.name,
        obstacle: `It was handed to ${queue.name}, which never gets to run it.`,
      };
    case 'pool':
      return {
        place: 'on the thread pool',
        obstacle: 'Every thread that the pool may have is blocked, so it never gets its turn.',
      };
  }
}
