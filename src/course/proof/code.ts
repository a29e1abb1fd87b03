import { posix } from 'node:path';
import type { Diagnostic } from '../../compiler/diagnostics/diagnostic';
import type { CheckResult, GradeOptions } from '../../grader/exercise';
import { answerFiles, answerNameOf, checksFileName } from '../../grader/files';
import type { CodeExercise, CourseFile, WrongAnswer } from '../course';
import type { Problem } from '../problem';
import { engine } from '../warm-engine';
import { compileProblem, isFatal } from './runs';

export function proveCodeExercise(exercise: CodeExercise): Problem[] {
  // Were the checks or the support code broken, every answer would repeat their errors.
  const errors = compileProblems(exercise, exercise.solution);
  if (errors.length > 0) return errors;
  const goals = engine.listGoals(exercise.graded.checks);
  const unfit = proveGoals(exercise, goals);
  if (unfit.length > 0) return unfit;
  return [
    ...proveStarter(exercise),
    ...proveRight(exercise, exercise.solution),
    ...proveRun(exercise),
    ...exercise.right.flatMap((answer) => proveRight(exercise, answer)),
    ...exercise.wrong.flatMap((answer) => proveWrong(exercise, answer, goals)),
  ];
}

/** Private checks are fair if the answers that the exercise calls right pass them too. */
export function provePrivateChecks(exercise: CodeExercise, checks: CourseFile): Problem[] {
  const paths = { ...exercise.paths, [checksFileName]: checks.path };
  const judged = { ...exercise, paths, graded: { ...exercise.graded, checks: checks.text } };
  const errors = compileProblems(judged, exercise.solution);
  if (errors.length > 0) return errors;
  const unfit = proveGoals(judged, engine.listGoals(checks.text));
  if (unfit.length > 0) return unfit;
  return [exercise.solution, ...exercise.right].flatMap((answer) =>
    failures(judged, answer).map(({ name, message }) => ({
      path: checks.path,
      line: lineWith(checks.text, name),
      message: `${answer.path} is a right answer, but it fails "${name}":\n${message}`,
      repair: 'Repair the check, so that it asks only for what the task states.',
    })),
  );
}

function lineWith(text: string, part: string): number {
  return (
    Math.max(
      0,
      text.split('\n').findLastIndex((line) => line.includes(part)),
    ) + 1
  );
}

function compileProblems(exercise: CodeExercise, answer: CourseFile): Problem[] {
  const pathOf = ({ file }: Diagnostic): string =>
    file === answerNameOf(exercise.graded) ? answer.path : (exercise.paths[file] ?? answer.path);
  return engine
    .diagnoseExercise(exercise.graded, answer.text)
    .filter(isFatal)
    .map((error) => {
      const problem = compileProblem(pathOf(error), error);
      if (problem.path === answer.path || answer === exercise.solution) return problem;
      const message = `${posix.basename(problem.path)} does not compile with this answer, at its line ${error.line}. ${problem.message}`;
      return { path: answer.path, line: 1, message, repair: 'Give the answer the members that the exercise uses.' };
    });
}

/** Gives `prove` the goals that the answer fails. Only a goal that never ran calls for a look at the answer's errors. */
function whenGraded(
  exercise: CodeExercise,
  answer: CourseFile,
  options: GradeOptions,
  prove: (failed: readonly CheckResult[]) => Problem[],
): Problem[] {
  const failed = failures(exercise, answer, options);
  const errors = failed.some(({ schedule }) => schedule === null) ? compileProblems(exercise, answer) : [];
  return errors.length > 0 ? errors : prove(failed);
}

function proveGoals(exercise: CodeExercise, goals: readonly string[]): Problem[] {
  const path = exercise.paths[checksFileName];
  if (goals.length === 0) {
    const repair = 'Add a method marked [Fact(DisplayName = "...")] to a public class.';
    return [{ path, line: 1, message: 'This exercise has no goals.', repair }];
  }
  return [...new Set(goals.filter((goal, index) => goals.indexOf(goal) < index))].map((goal) => ({
    path,
    line: lineWith(exercise.graded.checks, goal),
    message: `Two goals are named "${goal}".`,
    repair: 'Give each [Fact] a DisplayName of its own.',
  }));
}

function failures(exercise: CodeExercise, answer: CourseFile, options?: GradeOptions): CheckResult[] {
  return engine.grade(exercise.graded, answer.text, options).checks.filter((check) => !check.passed);
}

function proveStarter(exercise: CodeExercise): Problem[] {
  const { starter } = exercise;
  const repair = 'Leave the learner something to do, or add a check that the starter fails.';
  return whenGraded(exercise, starter, { stopsAtFailure: true, skipsShortening: true }, (failed) =>
    failed.length > 0
      ? []
      : [{ path: starter.path, line: 1, message: 'The starter already meets every goal.', repair }],
  );
}

function proveRight(exercise: CodeExercise, answer: CourseFile): Problem[] {
  return whenGraded(exercise, answer, {}, (failed) =>
    failed.map(({ name, message, findings }) => ({
      path: answer.path,
      line: findings.flatMap((finding) => finding.lines)[0] ?? 1,
      message: `This answer should pass, but it fails "${name}":\n${message}`,
      repair: 'Repair the answer or, if it is right, the check.',
    })),
  );
}

/** Checks need no entry point, but the learner's Run button does. */
function proveRun({ graded, solution }: CodeExercise): Problem[] {
  const { outcome, diagnostics, findings } = engine.run(answerFiles(graded, solution.text), { host: graded.hosts[0] });
  if (outcome === 'completed') return [];
  const why = [...diagnostics.filter(isFatal), ...findings].map(({ message }) => message).join('\n');
  return [
    {
      path: solution.path,
      line: 1,
      message: `Running the solution gives the outcome ${outcome}:\n${why}`,
      repair: 'Give support.cs or the answer a Main that runs to its end.',
    },
  ];
}

function proveWrong(exercise: CodeExercise, answer: WrongAnswer, goals: readonly string[]): Problem[] {
  return whenGraded(exercise, answer, { onlyGoal: answer.fails, skipsShortening: true }, (failed) =>
    failed.length > 0 ? [] : whenGraded(exercise, answer, {}, (all) => explainWrong(answer, goals, all)),
  );
}

function explainWrong(answer: WrongAnswer, goals: readonly string[], checks: readonly CheckResult[]): Problem[] {
  const line = answer.text.split('\n').findIndex((text) => text.includes(answer.fails)) + 1;
  const list = (names: readonly string[]): string => names.map((name) => `\n  ${name}`).join('');
  const problem = (message: string, repair: string): Problem[] => [{ path: answer.path, line, message, repair }];
  if (!goals.includes(answer.fails))
    return problem(`There is no goal "${answer.fails}".`, `Name one of:${list(goals)}`);
  const failed = checks.map(({ name }) => name);
  if (failed.includes(answer.fails)) return [];
  return failed.length === 0
    ? problem(
        'This wrong answer meets every goal.',
        'Add a check that catches it or, if it is right, move it to right/.',
      )
    : problem(`This answer meets the goal "${answer.fails}".`, `Name a goal that it fails:${list(failed)}`);
}
