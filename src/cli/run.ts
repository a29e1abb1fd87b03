import type { SourceFile } from '../compiler/source';
import { run } from '../engine';
import type { RunResult } from '../engine/results';
import { readSources } from './input';
import { formatDiagnostic, formatFinding, printBlocks, printJson } from './report';
import { type SimulationFlags, simulate } from './simulation';

export interface RunFlags extends SimulationFlags {
  readonly schedule?: string;
}

export function runCommand(paths: readonly string[], flags: RunFlags): number {
  const files = readSources(paths);
  const result = simulate(flags, (options) => run(files, { ...options, schedule: flags.schedule }));
  if (flags.json) printJson(result);
  else printRun(result, files);
  return result.outcome === 'completed' ? 0 : 1;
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
