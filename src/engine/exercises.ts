/** Grading an answer, and replaying what a check saw. */

import { compile } from '../compiler/compilation';
import type { Diagnostic } from '../compiler/diagnostics/diagnostic';
import type { Library } from '../compiler/symbols/library-type';
import type { CheckResult, GradedExercise, GradeOptions, GradeResult } from '../grader/exercise';
import { gradedFiles } from '../grader/files';
import { findGoals } from '../grader/goals';
import { gradeAnswer } from '../grader/grade';
import type { RunResult } from './results';
import { runScenario } from './scenario';

export function listGoals(checksText: string): string[] {
  return findGoals(checksText).map(({ name }) => name);
}

export function grade(
  library: Library,
  exercise: GradedExercise,
  answerText: string,
  options?: GradeOptions,
): GradeResult {
  return gradeAnswer(exercise, answerText, library, options);
}

/** For an author: the diagnostics of the answer, the support code and the checks, each at its own place. */
export function diagnoseExercise(library: Library, exercise: GradedExercise, answerText: string): Diagnostic[] {
  return compile(gradedFiles(exercise, answerText), library, { needsEntryPoint: false }).diagnostics;
}

/** Runs one check on one schedule. Throws a `ScheduleError` if the answer is not the one that was graded. */
export function replayCheck(
  library: Library,
  exercise: GradedExercise,
  answerText: string,
  check: Pick<CheckResult, 'name' | 'host' | 'schedule'>,
): RunResult {
  return runScenario(library, { kind: 'check', exercise, answer: answerText, check });
}
