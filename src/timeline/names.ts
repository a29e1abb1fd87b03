import { isLambda } from '../findings/wording';
import type { TaskOrigin } from '../runtime/trace';

export function methodName(method: string): string {
  return method.replace(/^(the lambda in )+/, 'lambda in ');
}

/** Undefined for a task that has no name of its own, such as that of a `TaskCompletionSource`. */
export function taskName(origin: TaskOrigin): string | undefined {
  if (origin.kind === 'promise') return undefined;
  return origin.kind === 'async' ? methodName(origin.method) : origin.call;
}

/** The runtime labels work for use in a sentence: "a timer callback", "the request". */
export function workName(label: string): string {
  return isLambda(label) ? methodName(label) : label.replace(/^(an?|the) /, '');
}

/** A timer has the label of the work that it will queue. */
export function timerName(label: string): string {
  return workName(label).replace(/ callback$/, '');
}
