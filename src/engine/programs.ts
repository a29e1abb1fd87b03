/** Checking, running and exploring a whole program. */
import { compile } from '../compiler/compilation';
import type { Diagnostic } from '../compiler/diagnostics/diagnostic';
import type { SourceFile } from '../compiler/source';
import { exploreSchedules, type Run, runSchedule } from '../explorer';
import { findingsOf } from '../findings';
import type { Finding } from '../findings/finding';
import { createLibrary } from '../library';
import type { Subject } from '../runtime/execute';
import { loadProgram } from '../vm/loaded-program';
import { settingOf } from './options';
import type { ExploredOutcome, ExploreOptions, ExploreResult, RunOptions, RunResult } from './results';
import { learnerFileNames, notRun, toRunResult } from './run-result';

/** The errors, warnings and refusals in the files. They need no entry point. */
export function diagnose(files: readonly SourceFile[]): Diagnostic[] {
  return compile(files, createLibrary(), { needsEntryPoint: false }).diagnostics;
}

/** There is no subject if the files do not compile. */
export function prepare(
  files: readonly SourceFile[],
  options: ExploreOptions,
): { diagnostics: Diagnostic[]; subject: Subject | undefined } {
  const setting = settingOf(options);
  const { diagnostics, program } = compile(files, createLibrary(), { needsEntryPoint: true });
  return {
    diagnostics,
    subject: program?.entryPoint && { ...setting, program: loadProgram(program), entry: program.entryPoint },
  };
}

/** Runs one schedule. Throws an `OptionError` or a `ScheduleError` for options that cannot be used. */
export function run(files: readonly SourceFile[], options: RunOptions = {}): RunResult {
  const { diagnostics, subject } = prepare(files, options);
  return subject ? toRunResult(runSchedule(subject, options.schedule), diagnostics, files) : notRun(diagnostics);
}

/** Tries the program's schedules. Each outcome comes with the schedule that showed the most wrong with it. */
export function explore(files: readonly SourceFile[], options: ExploreOptions = {}): ExploreResult {
  const { diagnostics, subject } = prepare(files, options);
  if (!subject) {
    const { outcome, stdout, schedule, findings } = notRun(diagnostics);
    return { schedules: 0, exhaustive: false, diagnostics, outcomes: [{ outcome, stdout, schedule, findings }] };
  }
  const learnerFiles = learnerFileNames(files);
  const outcomes = new Map<string, ExploredOutcome>();
  const visit = ({ outcome, stdout, schedule, trace }: Run): 'continue' => {
    const key = `${outcome} ${stdout}`;
    const known = outcomes.get(key);
    const findings = findingsOf(trace, learnerFiles);
    if (!known || weightOf(findings) > weightOf(known.findings))
      outcomes.set(key, { outcome, stdout, schedule, findings });
    return 'continue';
  };
  const exploration = exploreSchedules(subject, visit, { maxSchedules: options.maxSchedules });
  return { ...exploration, diagnostics, outcomes: [...outcomes.values()] };
}

/** A data race outweighs the rest, since nothing else in a result would hint at it. */
function weightOf(findings: readonly Finding[]): number {
  const kinds = new Set(findings.map(({ kind }) => kind));
  return kinds.size + (kinds.has('data-race') ? 100 : 0);
}
