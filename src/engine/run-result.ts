import type { Diagnostic } from '../compiler/diagnostics/diagnostic';
import type { SourceFile } from '../compiler/source';
import type { Run } from '../explorer';
import { findingsOf } from '../findings';
import type { Outcome } from '../runtime/outcome';
import { eventsOf, threadLabels } from '../runtime/trace';
import type { RunResult } from './results';

export function learnerFileNames(files: readonly SourceFile[]): string[] {
  return files.filter(({ role = 'learner' }) => role === 'learner').map(({ name }) => name);
}

export function toRunResult(run: Run, diagnostics: readonly Diagnostic[], files: readonly SourceFile[]): RunResult {
  const { outcome, exitCode, stdout, stderr, virtualMs, schedule, trace } = run;
  const labels = threadLabels(trace);
  const output = eventsOf(trace, 'output').map(({ text, stream, ms, thread, at }) => ({
    at,
    text,
    stream,
    virtualMs: ms,
    thread: labels.get(thread) ?? '',
  }));
  const findings = findingsOf(trace, learnerFileNames(files));
  return { outcome, exitCode, stdout, stderr, output, virtualMs, schedule, diagnostics, findings };
}

/** The result for files that did not compile. */
export function notRun(diagnostics: readonly Diagnostic[]): RunResult {
  const refusals = diagnostics.filter(({ severity }) => severity === 'unsupported');
  const isTooBig = refusals.some(({ code }) => code === 'AL0002');
  const outcome: Outcome = isTooBig ? 'limit' : refusals.length > 0 ? 'unsupported' : 'compile-error';
  return {
    outcome,
    exitCode: null,
    stdout: '',
    stderr: '',
    output: [],
    virtualMs: 0,
    schedule: '',
    diagnostics,
    findings: [],
  };
}
