/** A learner never sees the checks, so nothing that they are shown may point into them. */
import type { Diagnostic } from '../compiler/diagnostics/diagnostic';
import type { SourceLine } from '../compiler/source';
import type { Run } from '../explorer';
import { hiddenMethod } from '../findings/wording';
import { assertionFailure } from '../library/testing/xunit';
import type { ExceptionRecord, PendingTask, Stream, TraceEvent } from '../runtime/trace';
import type { GradedExercise } from './exercise';
import { answerNameOf, checksFileName } from './files';

const mostReasons = 3;

/**
 * The answer's own diagnostics. If it compiles, but the code that uses it does not, it has lost or changed something
 * that the exercise needs, and that is one error at its first line.
 */
export function learnerDiagnostics(all: readonly Diagnostic[], exercise: GradedExercise): Diagnostic[] {
  const answerFileName = answerNameOf(exercise);
  const own = all.filter(({ file }) => file === answerFileName);
  const foreign = all.filter(({ file, severity }) => file !== answerFileName && severity !== 'warning');
  if (foreign.length === 0 || own.some(({ severity }) => severity !== 'warning')) return own;
  const reasons = [...new Set(foreign.map(({ message }) => message.replace(/ \(are you missing .*\?\)$/, '')))];
  const expected = exercise.expects ?? 'the public names and signatures of the starter code';
  const mismatch: Diagnostic = {
    ...foreign[0],
    file: answerFileName,
    line: 1,
    column: 1,
    endLine: 1,
    endColumn: 1,
    message: `The exercise expects ${expected}.`,
    explanation: `The code that calls yours no longer fits it. The compiler says: ${reasons.slice(0, mostReasons).join('; ')}`,
  };
  return [mismatch, ...own];
}

/**
 * The trace without any line of the checks. A race in which a check takes part becomes benign: a check that looks
 * at a field while the answer is at work is no fault of the answer. Every event keeps its position.
 */
export function learnerTrace(trace: readonly TraceEvent[]): TraceEvent[] {
  return trace.map(withoutChecks);
}

/** A failed assertion ends the process, but to the learner that is where the check stopped looking, not a crash. */
export function learnerRun(run: Run): Run {
  const trace = learnerTrace(run.trace);
  const failedAt = trace.findIndex((event) => event.kind === 'unhandled' && event.exception.type === assertionFailure);
  if (failedAt < 0) return { ...run, trace };
  const watched = [...trace.slice(0, failedAt), ...trace.slice(-1)];
  const printed = (stream: Stream): string =>
    watched.map((event) => (event.kind === 'output' && event.stream === stream ? event.text : '')).join('');
  const [stdout, stderr] = [printed('stdout'), printed('stderr')];
  return { ...run, outcome: 'completed', exitCode: null, stdout, stderr, trace: watched };
}

function isInChecks(at: SourceLine | undefined): boolean {
  return at?.file === checksFileName;
}

function visible(at: SourceLine | undefined): SourceLine | undefined {
  return isInChecks(at) ? undefined : at;
}

function withoutChecks(event: TraceEvent): TraceEvent {
  if (event.kind === 'race' && (isInChecks(event.first.at) || isInChecks(event.second.at))) {
    const [first, second] = [event.first, event.second].map((access) => ({ ...access, at: visible(access.at) }));
    return { ...event, first, second, isBenign: true };
  }
  if (event.kind === 'value-task-reused') return { ...event, firstAt: visible(event.firstAt), at: visible(event.at) };
  if (event.kind === 'unhandled') return { ...event, exception: visibleException(event.exception) };
  if (event.kind !== 'ended') return 'at' in event && isInChecks(event.at) ? { ...event, at: undefined } : event;
  return {
    ...event,
    blocked: event.blocked.map((wait) => ({
      ...wait,
      at: visible(wait.at),
      heldSince: visible(wait.heldSince),
      inlinedAt: visible(wait.inlinedAt),
      slots: visibleSlots(wait.slots),
    })),
    pending: event.pending.map(visibleTask),
    unobserved: event.unobserved.map((fault) => ({
      ...fault,
      createdAt: visible(fault.createdAt),
      exception: visibleException(fault.exception),
    })),
  };
}

function visibleException(exception: ExceptionRecord): ExceptionRecord {
  return { ...exception, at: visible(exception.at) };
}

function visibleSlots(slots: PendingTask['slots']): PendingTask['slots'] {
  return slots?.map((slot) => ({ ...slot, at: visible(slot.at) }));
}

function visibleTask(task: PendingTask): PendingTask {
  const { origin, createdAt, awaitAt } = task;
  return {
    ...task,
    origin: origin.kind === 'async' && isInChecks(awaitAt) ? { ...origin, method: hiddenMethod } : origin,
    createdAt: visible(createdAt),
    awaitAt: visible(awaitAt),
    slots: visibleSlots(task.slots),
  };
}
