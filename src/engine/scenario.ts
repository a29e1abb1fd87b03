/** A run is never stored. Whoever wants to look into one names it by a scenario, and the engine repeats it. */

import type { Diagnostic } from '../compiler/diagnostics/diagnostic';
import type { SourceFile } from '../compiler/source';
import type { Library } from '../compiler/symbols/library-type';
import { type Run, runSchedule } from '../explorer';
import { answerFiles } from '../grader/files';
import { findGoals, runnableMethod } from '../grader/goals';
import { compileAnswer } from '../grader/grade';
import { learnerRun } from '../grader/learner-view';
import type { Subject } from '../runtime/execute';
import { OptionError } from './options';
import { prepare } from './programs';
import type { RunResult, Scenario } from './results';
import { notRun, toRunResult } from './run-result';

export interface OpenScenario {
  readonly diagnostics: readonly Diagnostic[];
  /** Absent if the code does not compile. */
  readonly subject: Subject | undefined;
  readonly schedule: string | undefined;
  /** The files that the learner may see, which leaves out the checks. */
  readonly files: readonly SourceFile[];
}

export function openScenario(library: Library, scenario: Scenario): OpenScenario {
  if (scenario.kind === 'program') {
    const { files, options } = scenario;
    return { ...prepare(library, files, options), schedule: options.schedule, files };
  }
  const { exercise, answer, check } = scenario;
  const { diagnostics, program } = compileAnswer(exercise, answer, library);
  const opened = { diagnostics, schedule: check.schedule ?? undefined, files: answerFiles(exercise, answer) };
  if (!program) return { ...opened, subject: undefined };
  const goal = findGoals(exercise.checks).find(({ name }) => name === check.name);
  const entry = goal && runnableMethod(program.program, goal);
  if (!entry) throw new OptionError(`The exercise has no check "${check.name}" that can be run.`);
  return { ...opened, subject: { program, entry, host: check.host } };
}

/** The run as the learner may see it. Throws a `ScheduleError` if its schedule was recorded with other code. */
export function repeat(library: Library, scenario: Scenario): OpenScenario & { readonly run: Run | undefined } {
  const opened = openScenario(library, scenario);
  const run = opened.subject && runSchedule(opened.subject, opened.schedule);
  return { ...opened, run: run && scenario.kind === 'check' ? learnerRun(run) : run };
}

export function runScenario(library: Library, scenario: Scenario): RunResult {
  const { run, diagnostics, files } = repeat(library, scenario);
  return run ? toRunResult(run, diagnostics, files) : notRun(diagnostics);
}
