/** A learner never sees the checks, so nothing that they are shown may point into them. */
import type { Diagnostic } from '../compiler/diagnostics/diagnostic';
import type { Run } from '../explorer';
import { assertionFailure } from '../library/testing/xunit';
import type { PendingTask, Stream, TraceEvent } from '../runtime/trace';
import type { GradedExercise } from './exercise';
import { answerFileName, checksFileName } from './files';

const mostReasons = 3;

/**
 * The answer's own diagnostics. If it compiles, but the code that uses it does not, it has lost or changed something
 * that the exercise needs, and that is one error at its first line.
 */
export function learnerDiagnostics(all: readonly Diagnostic[], { expects }: GradedExercise): Diagnostic[] {
  const own = all.filter(({ file }) => file === answerFileName);
  const foreign = all.filter(({ file, severity }) => file !== answerFileName && severity !== 'warning');
  if (foreign.length === 0 || own.some(({ severity }) => severity !== 'warning')) return own;
  const reasons = [...new Set(foreign.map(({ message }) => message.replace(/ \(are you missing .*\?\)$/, '')))];
  const expected = expects ?? 'the public names and signatures of the starter code';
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
 * The trace without any line of the checks. A race in which a check takes part goes too: a check that looks at a field
 * while the answer is at work is no fault of the answer.
 */
export function learnerTrace(trace: readonly TraceEvent[]): TraceEvent[] {
  return trace
    .filter((event) => event.kind !== 'race' || ![event.first.at, event.second.at].some(isInChecks))
    .map((event) => (event.kind === 'ended' ? { ...event, pending: event.pending.map(withoutCheckName) } : event))
    .map(withoutCheckLines);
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

function isInChecks(value: unknown): boolean {
  return typeof value === 'object' && value !== null && 'file' in value && value.file === checksFileName;
}

function withoutCheckName(task: PendingTask): PendingTask {
  if (task.origin.kind !== 'async' || !isInChecks(task.awaitAt)) return task;
  return { ...task, origin: { ...task.origin, method: 'the check' } };
}

/** Every `SourceLine` in an event is optional, so the shape is kept. */
function withoutCheckLines<Data>(data: Data): Data {
  if (Array.isArray(data)) return data.map(withoutCheckLines) as Data;
  if (typeof data !== 'object' || data === null) return data;
  const copy = { ...data };
  for (const key in copy) {
    copy[key] = (isInChecks(copy[key]) ? undefined : withoutCheckLines(copy[key])) as (typeof copy)[typeof key];
  }
  return copy;
}
