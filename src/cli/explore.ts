import type { SourceFile } from '../compiler/source';
import { explore } from '../engine';
import type { ExploredOutcome, ExploreResult } from '../engine/results';
import { readSources } from './input';
import { formatDiagnostic, formatFinding, indent, plural, printBlocks, printJson } from './report';
import { type SimulationFlags, simulate } from './simulation';

export interface ExploreFlags extends SimulationFlags {
  readonly maxSchedules?: number;
}

export function exploreCommand(paths: readonly string[], flags: ExploreFlags): number {
  const files = readSources(paths);
  const result = simulate(flags, (options) => explore(files, { ...options, maxSchedules: flags.maxSchedules }));
  if (flags.json) printJson(result);
  else printExploration(result, files);
  const clean = result.outcomes.every(({ outcome, findings }) => outcome === 'completed' && findings.length === 0);
  return clean && result.outcomes.length > 0 ? 0 : 1;
}

function printExploration(result: ExploreResult, files: readonly SourceFile[]): void {
  printBlocks(
    process.stderr,
    result.diagnostics.map((diagnostic) => formatDiagnostic(diagnostic, files)),
  );
  if (result.schedules === 0) {
    process.stderr.write('The program was not run.\n');
    return;
  }

  printBlocks(process.stdout, [
    ...result.outcomes.map((ending, index) => formatEnding(ending, index + 1, files)),
    `${plural(result.outcomes.length, 'distinct result')} in ${plural(result.schedules, 'schedule')}. ${coverageOf(result)}`,
  ]);
}

function coverageOf({ exhaustive, strategy }: ExploreResult): string {
  if (exhaustive) return 'The search was exhaustive: there are no others.';
  if (strategy === 'sampling')
    return 'There were too many to search, so the rest were sampled. Others may end differently.';
  return 'Others were left out, and may end differently.';
}

function formatEnding(ending: ExploredOutcome, number: number, files: readonly SourceFile[]): string {
  const output = ending.stdout === '' ? '(no output)' : ending.stdout.replace(/\n$/, '').replace(/^/gm, '> ');
  const details = [output, ...ending.findings.map((finding) => formatFinding(finding, files))];
  return `Result ${number}: ${ending.outcome} (replay with run --schedule ${ending.schedule})\n${indent(details.join('\n'))}`;
}
