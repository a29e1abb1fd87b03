import { type BlockedThread, type EventOf, eventsOf, type PendingTask, type TraceEvent } from '../runtime/trace';
import { type Chain, isThread, isUnconditional, type Waiter, WaitGraph } from '../runtime/wait-graph';
import { cycleCause, deadEndCause } from './deadlock-causes';
import type { Finding, FindingStep } from './finding';
import { waitingSince, waitLinks } from './wait-chain';
import { waitSteps } from './wait-steps';
import { capitalized, durationText, type Wording } from './wording';

/** A wait counts as stuck once other code has woken this often without ending it. */
const patienceInWakeUps = 1000;
const recentEvents = 50;
/** Each costs a pass over a trace that has grown to a limit. */
const mostCandidates = 5;

/** A message loop that the program started itself, as `ShowDialog` does, waits as a host does but is the program's own. */
function isOwn(waiter: Waiter): boolean {
  return !isThread(waiter) || waiter.call !== 'the host';
}

function isUserWait(waiter: Waiter): waiter is BlockedThread {
  return isThread(waiter) && isOwn(waiter);
}

/** The chain of waits that stops the program, or a part of it while the rest goes on. */
export function deadlockFindings(trace: readonly TraceEvent[], ended: EventOf<'ended'>, words: Wording): Finding[] {
  const { outcome, blocked, pending } = ended;
  if (blocked.length + pending.length === 0) return [];
  const halt = eventsOf(trace.slice(-2), 'halted').at(0);
  const starts = [...blocked.filter(({ isForeground }) => isForeground), ...blocked, ...pending];
  const tell = new Teller(trace, ended, words);
  const certain = new WaitGraph(ended, 'certain').cycleFrom(starts);
  if (certain) return [tell.cycle(certain, true, halt ? [stillRunning(trace, halt, words)] : [])];
  if (outcome === 'deadlock') {
    const graph = new WaitGraph(ended);
    const cycle = new WaitGraph(ended, 'likely').cycleFrom(starts) ?? graph.cycleFrom(starts);
    if (cycle) return [tell.cycle(cycle, true)];
    const chain = graph.pathTo(starts.slice(0, 1), (waiter) => isOwn(waiter) && graph.awaitedBy(waiter).length === 0);
    const first = starts.find(isOwn);
    return first ? [tell.deadEnd(chain ?? { links: [first], cycleStart: undefined }, true)] : [];
  }
  return halt?.outcome === 'limit' ? tell.probable(halt) : [];
}

/** A timer's callback may leave no line in the trace, and the last line there is then one of the waits themselves. */
function stillRunning(trace: readonly TraceEvent[], { at }: EventOf<'halted'>, words: Wording): FindingStep {
  const isKnown = at && trace.slice(-recentEvents, -2).some((event) => 'at' in event && event.at?.line === at.line);
  return isKnown
    ? { text: `Meanwhile the code${words.on(at)} kept running, until the simulator stopped it.`, at }
    : { text: 'Meanwhile a timer or a loop kept running, until the simulator stopped it.' };
}

class Teller {
  constructor(
    private readonly trace: readonly TraceEvent[],
    private readonly ended: EventOf<'ended'>,
    private readonly words: Wording,
  ) {}

  cycle({ links, cycleStart }: Chain, isCertain: boolean, more: readonly FindingStep[] = []): Finding {
    const { words, trace } = this;
    const ring = links.slice(cycleStart).filter(isOwn);
    const first = Math.max(0, ring.findIndex(isUserWait));
    const members = [...ring.slice(first), ...ring.slice(0, first)];
    const steps = waitSteps(members, members[0], words, isCertain);
    const outsider = links.slice(0, cycleStart).find(isUserWait);
    if (outsider) {
      const { thread, call, at } = outsider;
      steps.push({ text: `Meanwhile ${words.thread(thread)} waits for them at ${call}${words.on(at)}.`, at, thread });
    }
    const { summary, ...advice } = cycleCause(members, words);
    return words.finding('deadlock', `${heading(isCertain)}: ${summary}`, [...steps, ...more], {
      ...advice,
      others: members.filter(isThread).map(({ heldSince }) => heldSince),
      waits: { links: waitLinks(trace, members, words), isCycle: true },
    });
  }

  deadEnd({ links }: Chain, isCertain: boolean, more: readonly FindingStep[] = []): Finding {
    const { words, trace, ended } = this;
    const members = links.filter(isOwn);
    const last = members[members.length - 1];
    const steps = waitSteps(members, undefined, words, isCertain);
    const others = isCertain ? ended.blocked.filter((each) => isUserWait(each) && !links.includes(each)) : [];
    const byPlace = new Map(others.map((each) => [`${each.call} ${each.at?.line}`, each]));
    for (const { thread, call, at } of [...byPlace.values()].slice(0, 3)) {
      const text = `${capitalized(words.thread(thread))} cannot help: it is blocked at ${call}${words.on(at)}.`;
      steps.push({ text, at, thread });
    }
    const { summary, ...advice } = deadEndCause(members);
    return words.finding('deadlock', `${heading(isCertain)}: ${summary}`, [...steps, ...more], {
      ...advice,
      others: isThread(last) ? [last.heldSince] : [],
      waits: { links: waitLinks(trace, members, words), isCycle: false },
    });
  }

  /** The run reached a limit with code still running. That proves nothing, but a wait that stood still throughout is a lead. */
  probable(halt: EventOf<'halted'>): Finding[] {
    const { ended, trace, words } = this;
    const since = waitingSince(trace);
    const queued = ended.pending.filter(({ queuedOn }) => queuedOn && 'holder' in queuedOn).slice(0, mostCandidates);
    const polled = queued.find((task) => this.isShutOut(task, since(task).position));
    if (polled) return [this.polling(polled, halt)];
    const wakeUps = trace.flatMap((event, position) => (isWakeUp(event, trace[position - 1]) ? [position] : []));
    const longAgo = Math.min(wakeUps.at(-patienceInWakeUps) ?? -1, trace.length / 2);
    const isOld = (waiter: Waiter): boolean => isOwn(waiter) && since(waiter).position < longAgo;
    const graph = new WaitGraph(ended, 'likely');
    const starts = ended.blocked.filter(({ isForeground }) => isForeground);
    const more = [stillRunning(trace, halt, words)];
    const cycle = graph.cycleFrom(starts);
    if (cycle?.links.slice(cycle.cycleStart).every(isOld)) return [this.cycle(cycle, false, more)];
    const chain = graph.pathTo(
      starts,
      (each) => isOld(each) && needsOtherCode(each) && graph.awaitedBy(each).length === 0,
    );
    return chain ? [this.deadEnd(chain, false, more)] : [];
  }

  /** It is queued for a context whose thread has been in one piece of work ever since. */
  private isShutOut({ queuedOn }: PendingTask, position: number): boolean {
    const holder = queuedOn && 'holder' in queuedOn ? queuedOn.holder : undefined;
    if (holder === undefined || position > this.trace.length / 2) return false;
    const own = this.trace.slice(position).filter(({ thread }) => thread === holder);
    return own.length >= patienceInWakeUps && own.every(({ kind }) => kind !== 'work-ended');
  }

  private polling(task: PendingTask, halt: EventOf<'halted'>): Finding {
    const { words, trace } = this;
    const holder = task.queuedOn && 'holder' in task.queuedOn ? (task.queuedOn.holder ?? halt.thread) : halt.thread;
    const busy = trace.findLast((event) => event.thread === holder && 'at' in event && event.at);
    const at = busy && 'at' in busy ? busy.at : undefined;
    const [queued] = waitSteps([task], undefined, words, false);
    const [link] = waitLinks(trace, [task], words);
    const thread = words.thread(holder);
    const text = `${capitalized(thread)} stayed in a loop${words.on(at)} for ${durationText(halt.ms - link.ms)}, and runs nothing else until it leaves that loop.`;
    const loop = {
      ...link,
      kind: 'thread',
      id: holder,
      label: words.label(holder),
      relation: 'loops until',
      at,
    } as const;
    return words.finding(
      'deadlock',
      `${heading(false)}: ${thread} keeps looping, while work that it may be waiting for needs it to stop.`,
      [
        { text, at, link: 0 },
        { ...queued, link: 1 },
      ],
      {
        remedy: 'Await the task instead of testing it, or a flag, in a loop.',
        lesson: 'long-running/polling',
        waits: { links: [loop, link], isCycle: true },
      },
    );
  }
}

function heading(isCertain: boolean): string {
  return isCertain ? 'Deadlock' : 'Probably a deadlock';
}

/** Time has passed because everything waited, not because something computed. */
function isWakeUp({ kind, ms }: TraceEvent, previous: TraceEvent | undefined): boolean {
  return previous !== undefined && ms > previous.ms && kind !== 'computing' && previous.kind !== 'computing';
}

/** No timer and no running code of its own will end its wait, and it is not the usual way to keep a service alive. */
function needsOtherCode(waiter: Waiter): boolean {
  if (!isUnconditional(waiter)) return false;
  if (isThread(waiter)) return waiter.holder === undefined && waiter.tasks.length === 0 && waiter.waitsFor !== 'ever';
  const { origin, queuedOn, isStarted } = waiter;
  return (
    !isStarted || (origin.kind === 'promise' && !queuedOn && !/timer|tick|delay|token|answer/i.test(origin.waitsFor))
  );
}
