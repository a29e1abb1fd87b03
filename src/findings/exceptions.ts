import { type EventOf, type ExceptionRecord, eventsOf, type TraceEvent } from '../runtime/trace';
import { type Hint, hintFor } from './exception-hints';
import type { Finding, FindingStep } from './finding';
import { droppedWork } from './unfinished-work';
import { capitalized, exceptionText, type FindingExtras, isLambda, type Wording } from './wording';

function thrownSteps(exception: ExceptionRecord, hint: Hint | undefined, words: Wording): FindingStep[] {
  const { at } = exception;
  return [...(at ? [{ text: `It was thrown${words.on(at)}.`, at }] : []), ...(hint ? [{ text: hint.cause }] : [])];
}

/** One finding for each place and type, however many requests or frames it struck. */
export function unhandledFindings(trace: readonly TraceEvent[], words: Wording): Finding[] {
  const alike = new Map<string, EventOf<'unhandled'>[]>();
  for (const event of eventsOf(trace, 'unhandled')) {
    const { type, at } = event.exception;
    const key = `${type} ${at?.file} ${at?.line} ${event.isFatal}`;
    if (!alike.get(key)?.push(event)) alike.set(key, [event]);
  }
  const crossings = eventsOf(trace, 'cross-thread-access');
  return [...alike.values()].map((events) => {
    const { exception } = events[0];
    const { step, ...advice } = wayOut(events[0], words);
    const summary = `${effectOf(events)} ${exceptionText(exception)}.`;
    const hint = hintFor(exception);
    const steps = [...thrownSteps(exception, hint, words), ...(step ? [{ text: step }] : [])];
    if (!exception.at && hint?.lesson === 'failure/async-void')
      steps.push(...runningAsyncVoid(trace, events[0], words));
    const tooEarly = usedTooEarly(trace, events[0], words);
    if (tooEarly) return words.finding('unhandled-exception', summary, [...steps, tooEarly], awaitFirst);
    const extras: FindingExtras = crossings.some(({ at }) => at?.line === exception.at?.line)
      ? { lesson: 'contexts/synchronization-context' }
      : hint
        ? { remedy: hint.remedy, lesson: hint.lesson }
        : advice;
    return words.finding('unhandled-exception', summary, steps, extras);
  });
}

/** The host's complaint about an unfinished `async void` call does not say which one. */
function runningAsyncVoid(trace: readonly TraceEvent[], until: TraceEvent, words: Wording): FindingStep[] {
  const running = new Map<number, FindingStep>();
  for (const event of trace.slice(0, trace.indexOf(until))) {
    if (event.kind === 'task-completed') running.delete(event.task);
    if (event.kind !== 'task-created' || event.origin.kind !== 'async' || !event.origin.isVoid) continue;
    running.set(event.task, {
      text: `The call of ${event.origin.method}${words.on(event.at)} had not finished.`,
      at: event.at,
    });
  }
  return [...running.values()].slice(-1);
}

const awaitFirst: FindingExtras = {
  remedy: 'If the value comes from that call, have it return Task, and await it before using the value.',
  lesson: 'foundations/return-types',
};

/** A null is often a value that a call which nobody awaited had not set yet. */
function usedTooEarly(
  trace: readonly TraceEvent[],
  crash: EventOf<'unhandled'>,
  words: Wording,
): FindingStep | undefined {
  const ended = trace.at(-1);
  if (ended?.kind !== 'ended' || !crash.isFatal || crash.exception.type !== 'System.NullReferenceException')
    return undefined;
  const awaited = new Set(ended.pending.flatMap(({ dependsOn }) => dependsOn));
  const dropped = ended.pending.findLast(({ task, createdAt, awaitAt }) => createdAt && awaitAt && !awaited.has(task));
  if (!dropped) return undefined;
  const { origin, createdAt, awaitAt } = dropped;
  const text = `At that moment the call of ${words.task(origin, createdAt)}${words.on(createdAt)} was still paused at its await${words.on(awaitAt)}, and nothing was waiting for it.`;
  return { text, at: createdAt };
}

function effectOf(events: readonly EventOf<'unhandled'>[]): string {
  const [{ isFatal, request }] = events;
  if (isFatal) return 'The program crashed with an unhandled';
  if (request === undefined)
    return `The host logged${events.length > 1 ? `, ${events.length} times,` : ''} an unhandled`;
  const count = new Set(events.map((event) => event.request)).size;
  return `${count === 1 ? 'A request' : `${count} requests`} failed with an unhandled`;
}

/** Why no catch saw it. */
function wayOut(
  { source, method = '', thread, request, isFatal }: EventOf<'unhandled'>,
  words: Wording,
): FindingExtras & { step?: string } {
  if (source === 'thread' && request === undefined && isFatal) {
    return {
      step: `Nothing on ${words.thread(thread)} caught it, and a catch on another thread cannot.`,
      remedy:
        'Catch it inside the code that the thread runs, or use Task.Run and await the task, which brings the exception to you.',
      lesson: 'failure/exceptions',
    };
  }
  if (source !== 'async-void') return { lesson: 'failure/exceptions' };
  const why = 'has no task to hold an exception, so no catch around the call can see it.';
  return isLambda(method)
    ? {
        step: `It came out of ${method}, which is async void because its delegate type returns void. Such a lambda ${why}`,
        remedy:
          'Give the lambda to something that takes a Func<Task>, and await that. In an event handler or a timer callback, catch inside the lambda.',
        lesson: 'composing/async-lambdas',
      }
    : {
        step: `It came out of ${method}, which is async void. Such a method ${why}`,
        remedy: `Make ${method} return Task, and await it. If it is an event handler, catch inside it.`,
        lesson: 'failure/async-void',
      };
}

export function unobservedFindings(trace: readonly TraceEvent[], ended: EventOf<'ended'>, words: Wording): Finding[] {
  return ended.unobserved.slice(0, 50).map((fault) => {
    const { origin, createdAt, exception } = fault;
    const name = words.task(origin, createdAt);
    const owner =
      origin.kind === 'async'
        ? `The task of ${name}${createdAt ? `, called${words.on(createdAt)},` : ''}`
        : capitalized(name);
    const { steps, ...advice } = droppedWork(trace, fault, words);
    return words.finding(
      'unobserved-exception',
      `An exception was lost: ${exceptionText(exception)}.`,
      [
        ...thrownSteps(exception, undefined, words),
        { text: `${owner} holds it, but nothing awaited that task or looked at its Exception.`, at: createdAt },
        ...steps,
      ],
      advice,
    );
  });
}
