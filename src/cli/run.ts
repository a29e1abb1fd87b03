import type { SourceFile } from '../compiler/source';
import { run, ScheduleError } from '../engine';
import type { RunOptions, RunResult } from '../engine/results';
import { lazyInput, readSources } from './input';
import { formatDiagnostic, formatFinding, printBlocks, printJson } from './report';
import { UsageError } from './usage-error';

export interface RunFlags extends Pick<RunOptions, 'host' | 'cores' | 'schedule'> {
  readonly json?: boolean;
}

export function runCommand(paths: readonly string[], { json, ...options }: RunFlags): number {
  const files = readSources(paths);
  const result = runOnSchedule(files, { ...options, stdin: lazyInput() });
  if (json) printJson(result);
  else printRun(result, files);
  return result.outcome === 'completed' ? 0 : 1;
}

function runOnSchedule(files: readonly SourceFile[], options: RunOptions): RunResult {
  try {
    return run(files, options);
  } catch (error) {
    if (error instanceof ScheduleError) throw new UsageError(error.message);
    throw error;
  }
}

function printRun(result: RunResult, files: readonly SourceFile[]): void {
  printBlocks(
    process.stderr,
    result.diagnostics.map((diagnostic) => formatDiagnostic(diagnostic, files)),
  );
  for (const { stream, text } of result.output) process[stream].write(text);
  const notes = result.findings.map((finding) => formatFinding(finding, files));
  if (result.outcome === 'completed' && result.exitCode) notes.push(`The program's exit code was ${result.exitCode}.`);
  if (result.outcome !== 'completed') notes.push(`Outcome: ${result.outcome}.`);
  printBlocks(process.stderr, notes);
}
