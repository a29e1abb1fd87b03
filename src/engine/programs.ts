/** Checking, running and exploring a whole program. */

import { compile } from '../compiler/compilation';
import type { Diagnostic } from '../compiler/diagnostics/diagnostic';
import type { SourceFile } from '../compiler/source';
import type { Library } from '../compiler/symbols/library-type';
import { exploreSchedules, runSchedule, type Visitor } from '../explorer';
import type { Subject } from '../runtime/execute';
import { loadProgram } from '../vm/loaded-program';
import { Endings } from './endings';
import { settingOf } from './options';
import type { ExploreOptions, ExploreResult, RunOptions, RunResult } from './results';
import { learnerFileNames, notRun, toRunResult } from './run-result';

/** The errors, warnings and refusals in the files. They need no entry point. */
export function diagnose(library: Library, files: readonly SourceFile[]): Diagnostic[] {
  return compile(files, library, { needsEntryPoint: false }).diagnostics;
}

/** There is no subject if the files do not compile. */
export function prepare(
  library: Library,
  files: readonly SourceFile[],
  options: ExploreOptions,
): { diagnostics: Diagnostic[]; subject: Subject | undefined } {
  const setting = settingOf(options);
  const { diagnostics, program } = compile(files, library, { needsEntryPoint: true });
  return {
    diagnostics,
    subject: program?.entryPoint && { ...setting, program: loadProgram(program), entry: program.entryPoint },
  };
}

/** Runs one schedule. Throws an `OptionError` or a `ScheduleError` for options that cannot be used. */
export function run(library: Library, files: readonly SourceFile[], options: RunOptions = {}): RunResult {
  const { diagnostics, subject } = prepare(library, files, options);
  return subject ? toRunResult(runSchedule(subject, options.schedule), diagnostics, files) : notRun(diagnostics);
}

/** Tries the program's schedules. Each outcome comes with the schedule that showed the most wrong with it. */
export function explore(library: Library, files: readonly SourceFile[], options: ExploreOptions = {}): ExploreResult {
  const { diagnostics, subject } = prepare(library, files, options);
  if (!subject) {
    const { outcome, stdout, schedule, findings } = notRun(diagnostics);
    return { schedules: 0, exhaustive: false, diagnostics, outcomes: [{ outcome, stdout, schedule, findings }] };
  }
  const endings = new Endings(subject, learnerFileNames(files));
  let schedules = 0;
  const visit: Visitor = (run) => {
    options.onProgress?.(++schedules);
    return endings.visit(run);
  };
  const exploration = exploreSchedules(subject, visit, { maxSchedules: options.maxSchedules });
  return { ...exploration, diagnostics, outcomes: endings.shortened() };
}
