import type { SourceLine } from '../compiler/source';
import type { EventOf, PendingTask, TraceEvent, UnobservedFault } from '../runtime/trace';
import { isThread, type Waiter, WaitGraph } from '../runtime/wait-graph';
import type { Finding, FindingStep } from './finding';
import { type FindingExtras, isLambda, type Wording } from './wording';

/** A consumer with nothing to consume. */
const idleWait = /item to be written|to get an item/;

/** Code that nobody was waiting for, and that still had something to do when the program ended by itself. */
export function unfinishedFindings(trace: readonly TraceEvent[], ended: EventOf<'ended'>, words: Wording): Finding[] {
  if (ended.pending.length === 0 || !trace.some(({ kind }) => kind === 'entry-ended')) return [];
  const graph = new WaitGraph(ended);
  const awaited = new Set([...new Set(ended.pending.map(({ dependsOn }) => dependsOn))].flat());
  const givenUp = new Set(ended.pending.flatMap(({ task, isGivenUp }) => (isGivenUp ? [task] : [])));
  const isCode = (waiter: Waiter): boolean => !isThread(waiter) && ['async', 'delegate'].includes(waiter.origin.kind);
  const hasWorkLeft = workLeft(trace);
  const seen = new Set<string>();
  return ended.pending.flatMap((pending) => {
    const { task, origin, createdAt, isGivenUp, dependsOn } = pending;
    const key = `${createdAt?.file}:${createdAt?.line}`;
    if (awaited.has(task) || isGivenUp || seen.has(key)) return [];
    // Whatever only watches a task that was given up, to log its failure, is given up with it.
    if (dependsOn.length > 0 && dependsOn.every((id) => givenUp.has(id))) return [];
    if (!graph.pathTo([pending], isCode) || !graph.pathTo([pending], hasWorkLeft)) return [];
    seen.add(key);
    const { steps, ...advice } = droppedWork(trace, pending, words);
    const paused = graph.pathTo([pending], (waiter) => !isThread(waiter) && waiter.awaitAt !== undefined)?.links.at(-1);
    const awaitAt = paused && !isThread(paused) ? paused.awaitAt : undefined;
    return words.finding(
      'unfinished-work',
      `The program ended before ${words.task(origin, createdAt)} had finished.`,
      [
        ...(steps.length > 0 ? steps : [{ text: whyNobodyWaited(pending, words), at: createdAt }]),
        ...(awaitAt ? [{ text: `The code after the await${words.on(awaitAt)} never ran.`, at: awaitAt }] : []),
      ],
      advice,
    );
  });
}

/** Gives the test of whether cutting a waiter off loses anything. */
function workLeft(trace: readonly TraceEvent[]): (waiter: Waiter) => boolean {
  const lastEvents = new Map<number, TraceEvent['kind']>();
  const lastAwaited = new Map<number, number | undefined>();
  const canceled = new Set<number | undefined>();
  for (const event of trace) {
    if (event.kind !== 'pool-size' && event.kind !== 'ended') lastEvents.set(event.thread, event.kind);
    if (event.kind === 'suspended') lastAwaited.set(event.task, event.awaited);
    if (event.kind === 'task-completed' && event.status === 'canceled') canceled.add(event.task);
  }
  return (waiter) => {
    if (isThread(waiter)) return !idleWait.test(waiter.waitsFor);
    const { task, origin, queuedOn, runningOn } = waiter;
    // It has been told to stop.
    if (canceled.has(lastAwaited.get(task))) return false;
    if (origin.kind === 'promise') return !idleWait.test(origin.waitsFor);
    // Code that has just signalled the main thread may be cut off on its last line. That loses nothing.
    return queuedOn !== undefined || lastEvents.get(runningOn ?? -1) === 'computing';
  };
}

function whyNobodyWaited({ origin, createdAt }: PendingTask, words: Wording): string {
  if (origin.kind !== 'async')
    return 'Nothing waited for it, and work on the thread pool does not keep a process alive.';
  const cause = origin.isVoid ? 'is async void, so nothing can wait for it' : 'nothing waited for its task';
  return createdAt
    ? `It was called${words.on(createdAt)}, and ${cause}.`
    : origin.isVoid
      ? `It ${cause}.`
      : 'Nothing waited for its task.';
}

/** What to do about a task that nothing waits for. There are steps only if the reason is a hidden one. */
export function droppedWork(
  trace: readonly TraceEvent[],
  { origin, task }: PendingTask | UnobservedFault,
  words: Wording,
): FindingExtras & { steps: FindingStep[] } {
  if (origin.kind === 'async' && origin.isVoid) {
    return isLambda(origin.method)
      ? {
          steps: [],
          remedy:
            'The lambda was given to something that takes an Action. Give it to Task.Run or Parallel.ForEachAsync and await that, or use a foreach loop with await.',
          lesson: 'composing/async-lambdas',
        }
      : { steps: [], remedy: `Make ${origin.method} return Task, and await it.`, lesson: 'failure/async-void' };
  }
  const starter = origin.kind === 'async' && isLambda(origin.method) ? nonUnwrappingStarter(trace, task) : undefined;
  if (starter) {
    const text = `${starter.call}${words.on(starter.at)} does not wait for an async lambda: its own task finished at the lambda's first await.`;
    return {
      steps: [{ text, at: starter.at }],
      remedy: 'Use Task.Run, which waits for the whole lambda, or add .Unwrap(). Then await the task.',
      lesson: 'tasks/startnew-and-unwrap',
    };
  }
  return {
    steps: [],
    remedy:
      'Await the task, or give several to Task.WhenAll, which waits for all even if one fails. If it is meant to run in the background, keep it and await it before the program ends.',
    lesson: 'failure/fire-and-forget',
  };
}

/** The `StartNew` or `ContinueWith` whose delegate made the task, seen by its finishing straight after the task's first await. */
function nonUnwrappingStarter(
  trace: readonly TraceEvent[],
  task: number,
): { call: string; at: SourceLine | undefined } | undefined {
  const position = trace.findIndex((event) => event.kind === 'suspended' && event.task === task);
  if (position < 0) return undefined;
  const { thread } = trace[position];
  const next = trace.slice(position + 1).find((event) => event.thread === thread && 'task' in event);
  if (next?.kind !== 'task-completed') return undefined;
  const outer = trace.find((event) => event.kind === 'task-created' && event.task === next.task);
  if (outer?.kind !== 'task-created' || outer.origin.kind !== 'delegate') return undefined;
  const isUnwrapped = trace.some(
    (event) => event.kind === 'task-created' && event.origin.kind === 'combinator' && event.origin.call === 'Unwrap',
  );
  return outer.origin.call === 'Task.Run' || isUnwrapped ? undefined : { call: outer.origin.call, at: outer.at };
}
