/** Judges one run of one check. */
import { findingsOf } from '../findings';
import type { Finding, FindingKind } from '../findings/finding';
import { shortTypeName } from '../findings/wording';
import { assertionFailure } from '../library/testing/xunit';
import { type ExceptionRecord, eventsOf, type TraceEvent } from '../runtime/trace';
import type { GradedExercise } from './exercise';
import { answerNameOf, supportFileName } from './files';
import { learnerTrace } from './learner-view';

export interface Failure {
  readonly message: string;
  readonly findings: readonly Finding[];
}

export type Verdict =
  | { readonly kind: 'met' }
  | ({ readonly kind: 'failed' } & Failure)
  /** The check was cut short by something that the exercise allows, so this run proves nothing either way. */
  | ({ readonly kind: 'excused' } & Failure);

/** Whether a finding fails a check whose assertions all hold. A freeze or unfinished work is for a check to ask about. */
const isFault: Readonly<Record<FindingKind, boolean>> = {
  deadlock: true,
  'data-race': true,
  'unhandled-exception': true,
  'unobserved-exception': true,
  'cross-thread-access': true,
  limit: true,
  unsupported: true,
  'ui-freeze': false,
  'pool-starvation': false,
  'value-task-reused': true,
  'unfinished-work': false,
};

export function judge(fullTrace: readonly TraceEvent[], exercise: GradedExercise): Verdict {
  const { allow } = exercise;
  const answerFileName = answerNameOf(exercise);
  const trace = learnerTrace(fullTrace);
  const all = findingsOf(trace, [answerFileName]).filter((finding) => !isChecksOwnFreeze(finding));
  const thrown = eventsOf(trace, 'unhandled').find(
    ({ source, exception }) => source === 'entry' || exception.type === assertionFailure,
  )?.exception;
  if (thrown) {
    // The check's own exception ends the process, which is neither a crash nor work cut off by the answer.
    const findings = all.filter(({ kind }) => kind !== 'unhandled-exception' && kind !== 'unfinished-work');
    return {
      kind: 'failed',
      message: [describeThrown(thrown, answerFileName), explain(findings)].join('\n').trimEnd(),
      findings,
    };
  }

  const faults = all.filter(({ kind }) => isFault[kind]);
  const forbidden = faults.filter(({ kind }) => kind === 'limit' || kind === 'unsupported' || !allow.includes(kind));
  if (forbidden.length > 0) return { kind: 'failed', message: explain(forbidden), findings: forbidden };
  if (eventsOf(trace, 'entry-ended').length > 0) return { kind: 'met' };
  const stops = faults.filter(({ kind }) => kind === 'deadlock' || kind === 'unhandled-exception');
  if (stops.length > 0) return { kind: 'excused', message: explain(stops), findings: stops };
  return { kind: 'failed', message: 'Your code ended the process before this goal could be checked.', findings: [] };
}

/** A check may keep the UI thread busy on purpose. Its lines are not in the learner's trace, so such a freeze has none. */
function isChecksOwnFreeze({ kind, steps }: Finding): boolean {
  return kind === 'ui-freeze' && steps.every(({ at }) => !at);
}

/** Whole, so that the message needs nothing else. `retold` cuts it for a view that lists the steps. */
function explain(findings: readonly Finding[]): string {
  return findings.map(({ message }) => message).join('\n');
}

function describeThrown({ type, message, at }: ExceptionRecord, answerFileName: string): string {
  if (type === assertionFailure) return message;
  const file = at?.file === supportFileName ? 'the support code' : at?.file;
  const place = at ? ` at line ${at.line}${file === answerFileName ? '' : ` of ${file}`}` : '';
  return `An exception was thrown${place}, and your code did not catch it. ${shortTypeName(type)}: ${message}`;
}
