/** Grading an answer, and replaying what a check saw. */
import { compile } from '../compiler/compilation';
import type { Diagnostic } from '../compiler/diagnostics/diagnostic';
import { runSchedule } from '../explorer';
import type { CheckResult, GradedExercise, GradeResult } from '../grader/exercise';
import { answerFiles, gradedFiles } from '../grader/files';
import { findGoals, runnableMethod } from '../grader/goals';
import { compileAnswer, gradeAnswer } from '../grader/grade';
import { learnerRun } from '../grader/learner-view';
import { createLibrary } from '../library';
import { OptionError } from './options';
import type { RunResult } from './results';
import { notRun, toRunResult } from './run-result';

export function listGoals(checksText: string): string[] {
  return findGoals(checksText).map(({ name }) => name);
}

export function grade(exercise: GradedExercise, answerText: string): GradeResult {
  return gradeAnswer(exercise, answerText, createLibrary());
}

/** For an author: the diagnostics of the answer, the support code and the checks, each at its own place. */
export function diagnoseExercise(exercise: GradedExercise, answerText: string): Diagnostic[] {
  return compile(gradedFiles(exercise, answerText), createLibrary(), { needsEntryPoint: false }).diagnostics;
}

/** Runs one check on one schedule. Throws a `ScheduleError` if the answer is not the one that was graded. */
export function replayCheck(
  exercise: GradedExercise,
  answerText: string,
  { name, host, schedule }: Pick<CheckResult, 'name' | 'host' | 'schedule'>,
): RunResult {
  const { diagnostics, program } = compileAnswer(exercise, answerText, createLibrary());
  if (!program) return notRun(diagnostics);
  const goal = findGoals(exercise.checks).find((candidate) => candidate.name === name);
  const entry = goal && runnableMethod(program.program, goal);
  if (!entry) throw new OptionError(`The exercise has no check "${name}" that can be run.`);
  const run = runSchedule({ program, entry, host }, schedule ?? undefined);
  return toRunResult(learnerRun(run), diagnostics, answerFiles(exercise, answerText));
}
