import { type EventOf, eventsOf, type TraceEvent } from '../runtime/trace';
import type { Finding, FindingStep } from './finding';
import { capitalized, exceptionText, type Wording } from './wording';

export function unhandledFindings(trace: readonly TraceEvent[], words: Wording): Finding[] {
  return eventsOf(trace, 'unhandled').map(({ exception, source, method, isFatal, thread }) => {
    const steps: FindingStep[] = exception.at
      ? [{ text: `It was thrown${words.on(exception.at)}.`, at: exception.at }]
      : [];
    if (source === 'async-void') {
      steps.push({
        text: `It came out of ${method}, which is async void. Such a method has no task to hold an exception, so no catch around the call can see it.`,
      });
    } else if (source === 'thread') {
      steps.push({ text: `Nothing on ${words.thread(thread)} caught it, and a catch on another thread cannot.` });
    }
    const effect = isFatal ? 'The program crashed with an unhandled' : 'The host logged an unhandled';
    return words.finding('unhandled-exception', `${effect} ${exceptionText(exception)}.`, steps, {
      lesson: source === 'async-void' ? 'failure/async-void' : 'failure/exceptions',
    });
  });
}

export function unobservedFindings({ unobserved }: EventOf<'ended'>, words: Wording): Finding[] {
  return unobserved.map(({ origin, createdAt, exception }) => {
    const name = words.task(origin, createdAt);
    const owner =
      origin.kind === 'async'
        ? `The task of ${name}${createdAt ? `, called${words.on(createdAt)},` : ''}`
        : capitalized(name);
    return words.finding(
      'unobserved-exception',
      `An exception was lost: ${exceptionText(exception)}.`,
      [
        ...(exception.at ? [{ text: `It was thrown${words.on(exception.at)}.`, at: exception.at }] : []),
        { text: `${owner} holds it, but nothing awaited that task or looked at its Exception.`, at: createdAt },
      ],
      { lesson: 'failure/fire-and-forget' },
    );
  });
}
