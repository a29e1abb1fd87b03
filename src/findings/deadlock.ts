import type { BlockedThread, EventOf, PendingTask, QueueRecord, TraceEvent } from '../runtime/trace';
import type { Finding, FindingStep } from './finding';
import { waitChain } from './wait-chain';
import { type Chain, isThread, type Waiter, WaitGraph } from './wait-graph';
import { capitalized, type Wording } from './wording';

const maxSteps = 10;

/** Tells the chain of waits that stops the program: who waits, where, for what, and why that cannot happen. */
export function deadlockFinding(trace: readonly TraceEvent[], ended: EventOf<'ended'>, words: Wording): Finding {
  const graph = new WaitGraph(ended);
  const chains = ended.blocked.slice(0, maxSteps).map((blocked) => graph.chainFrom(blocked));
  const chain = chains.find(({ cycleStart }) => cycleStart !== undefined) ?? chains[0];
  const found = chain.cycleStart === undefined ? deadEnd(chain, ended, words) : cycle(chain, chain.cycleStart, words);
  const waits = waitChain(trace, chain.links.slice(chain.cycleStart), chain.cycleStart !== undefined, words);
  return { ...found, lesson: 'contexts/result-deadlock', waits };
}

function isUserWait(waiter: Waiter): waiter is BlockedThread {
  return isThread(waiter) && !waiter.isHost;
}

function cycle({ links }: Chain, start: number, words: Wording): Finding {
  const ring = links.slice(start);
  const first = Math.max(0, ring.findIndex(isUserWait));
  const members = [...ring.slice(first), ...ring.slice(0, first)];
  const steps = shortened(
    members.flatMap((waiter, index) => tell(waiter, members[(index + 1) % members.length], words)),
  );
  const outsider = links.slice(0, start).find(isUserWait);
  if (outsider) {
    const text = `Meanwhile ${words.thread(outsider.thread)} waits for them at ${outsider.call}${words.on(outsider.at)}.`;
    steps.push({ text, at: outsider.at });
  }
  const locks = members.filter(isThread).map((blocked) => blocked.heldSince);
  return words.finding('deadlock', `Deadlock: ${cycleSummary(members, words)}`, steps, { others: locks });
}

function cycleSummary(members: readonly Waiter[], words: Wording): string {
  const threads = members.filter(isThread);
  const queue = members.flatMap((waiter) => (isThread(waiter) ? [] : (waiter.queuedOn ?? [])))[0];
  if (queue?.kind === 'ui')
    return 'the UI thread is blocked waiting for a task that needs the UI thread in order to finish.';
  if (queue?.kind === 'request') {
    return "a thread holds the request's context while it waits for a task that needs that context in order to finish.";
  }
  if (threads.length === 0)
    return members.length === 1 ? 'a task waits for itself.' : 'tasks wait for each other in a circle.';
  if (threads.length === 1)
    return `${words.thread(threads[0].thread)} is blocked waiting for something that only it can do.`;
  const count = threads.length === 2 ? 'two' : String(threads.length);
  return members.every((waiter) => isThread(waiter) && waiter.waitsFor === 'a lock')
    ? `${count} threads each hold a lock that ${threads.length === 2 ? 'the other' : 'another'} is waiting for.`
    : `${count} threads are blocked waiting for each other.`;
}

function deadEnd({ links }: Chain, ended: EventOf<'ended'>, words: Wording): Finding {
  const last = links[links.length - 1];
  const steps = shortened(links.flatMap((waiter, index) => tell(waiter, links[index + 1], words)));
  const others = ended.blocked.filter((blocked) => isUserWait(blocked) && !links.includes(blocked)).slice(0, 3);
  for (const { thread, call, at } of others) {
    steps.push({
      text: `${capitalized(words.thread(thread))} cannot help: it is blocked at ${call}${words.on(at)}.`,
      at,
    });
  }
  const what = isThread(last) ? 'something that will never happen' : 'a task that nothing will ever complete';
  return words.finding('deadlock', `Deadlock: the program waits for ${what}.`, steps, {
    others: isThread(last) ? [last.heldSince] : [],
  });
}

function shortened(steps: readonly FindingStep[]): FindingStep[] {
  if (steps.length <= maxSteps) return [...steps];
  const kept = maxSteps / 2 - 1;
  return [...steps.slice(0, kept), { text: `(${steps.length - 2 * kept} more waits follow.)` }, ...steps.slice(-kept)];
}

function tell(waiter: Waiter, next: Waiter | undefined, words: Wording): FindingStep[] {
  return isThread(waiter) ? tellThread(waiter, next, words) : tellTask(waiter, next, words);
}

function tellThread(blocked: BlockedThread, next: Waiter | undefined, words: Wording): FindingStep[] {
  if (blocked.isHost) return [];
  const { thread, call, at, inlinedAt } = blocked;
  const subject = `${capitalized(words.thread(thread))} is blocked at ${call}${words.on(at)}`;
  const wait = { text: `${subject}, ${awaitedByThread(blocked, next, words)}.`, at };
  if (!inlinedAt) return [wait];
  const text = `It got there inside the call${words.on(inlinedAt)}, which completed a task and ran the code waiting for it. That call has not returned.`;
  return [wait, { text, at: inlinedAt }];
}

function awaitedByThread(
  { waitsFor, holder, heldSince }: BlockedThread,
  next: Waiter | undefined,
  words: Wording,
): string {
  if (next && !isThread(next)) return `waiting for ${words.task(next.origin, next.createdAt)} to finish`;
  if (holder !== undefined && heldSince) {
    const taken = `waiting for ${waitsFor} that ${words.thread(holder)} took${words.on(heldSince)}`;
    return next ? `${taken} and still holds` : `${taken} and never released`;
  }
  if (waitsFor === 'ever') return 'with no time limit';
  return next
    ? `waiting for ${waitsFor}`
    : `waiting for ${waitsFor}, and no code that could bring that about is left to run`;
}

function tellTask(pending: PendingTask, next: Waiter | undefined, words: Wording): FindingStep[] {
  const { origin, createdAt, awaitAt, queuedOn, runningOn } = pending;
  const name = words.task(origin, createdAt);
  // A method's name keeps its own case.
  const subject = name.includes(' ') ? capitalized(name) : name;
  if (queuedOn) return tellQueued(pending, subject, queuedOn, words);
  if (runningOn !== undefined) return [{ text: `${subject} is running on ${words.thread(runningOn)}.` }];
  const awaited = next && !isThread(next) ? words.task(next.origin, next.createdAt) : undefined;
  if (origin.kind === 'async') {
    const what = awaited ? `waiting for ${awaited}` : 'and its awaiter never calls back';
    return [
      {
        text: `${subject} is paused at ${awaitAt ? 'the await' : 'an await'}${words.on(awaitAt)}, ${what}.`,
        at: awaitAt,
      },
    ];
  }
  if (awaited === name) return [];
  if (awaited) return [{ text: `${subject} waits for ${awaited}.`, at: createdAt }];
  const reason =
    origin.kind === 'promise'
      ? `waits for ${origin.waitsFor}, and no code that could bring that about is left to run`
      : 'was never started';
  return [{ text: `${subject} ${reason}.`, at: createdAt }];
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
    case 'ui':
      return {
        place: 'on the UI thread',
        captured: "the UI thread's context",
        obstacle: 'The UI thread cannot run it while it is blocked, so neither can ever go on.',
      };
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
