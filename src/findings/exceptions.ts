import { type EventOf, type ExceptionRecord, eventsOf, type TraceEvent } from '../runtime/trace';
import { type Hint, hintFor } from './exception-hints';
import type { Finding, FindingStep } from './finding';
import { droppedWork } from './unfinished-work';
import { capitalized, exceptionText, type FindingExtras, isLambda, type Wording } from './wording';

function thrownSteps(exception: ExceptionRecord, hint: Hint | undefined, words: Wording): FindingStep[] {
  const { at } = exception;
  return [...(at ? [{ text: `It was thrown${words.on(at)}.`, at }] : []), ...(hint ? [{ text: hint.cause }] : [])];
}

export function unhandledFindings(trace: readonly TraceEvent[], words: Wording): Finding[] {
  return eventsOf(trace, 'unhandled').map((event) => {
    const { exception, isFatal } = event;
    const { step, ...advice } = wayOut(event, words);
    const effect = isFatal ? 'The program crashed with an unhandled' : 'The host logged an unhandled';
    const hint = hintFor(exception);
    const steps = [...thrownSteps(exception, hint, words), ...(step ? [{ text: step }] : [])];
    const isCrossThread = trace.some(
      (each) => each.kind === 'cross-thread-access' && each.at?.line === exception.at?.line,
    );
    const extras: FindingExtras = isCrossThread
      ? { lesson: 'contexts/synchronization-context' }
      : hint
        ? { remedy: hint.remedy, lesson: hint.lesson }
        : advice;
    return words.finding('unhandled-exception', `${effect} ${exceptionText(exception)}.`, steps, extras);
  });
}

/** Why no catch saw it. */
function wayOut(
  { source, method = '', thread }: EventOf<'unhandled'>,
  words: Wording,
): FindingExtras & { step?: string } {
  if (source === 'thread') {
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
          'Give the lambda to something that takes a Func<Task>, and await that. In an event handler, catch inside the lambda.',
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
