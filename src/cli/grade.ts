import type { SourceFile } from '../compiler/source';
import { type CodeExercise, type Course, exercisesOf } from '../course/course';
import { readCourse } from '../course/load';
import { CourseError } from '../course/problem';
import { grade } from '../engine';
import type { CheckResult, GradeResult } from '../grader/exercise';
import { answerFiles } from '../grader/files';
import { retold } from '../grader/retold';
import { findCourse } from './course-folder';
import { readSource } from './input';
import { formatDiagnostic, formatSteps, indent, plural, printBlocks, printJson } from './report';
import { UsageError } from './usage-error';

export interface GradeFlags {
  readonly course?: string;
  readonly json?: boolean;
}

export function gradeCommand(id: string, path: string, flags: GradeFlags): number {
  const { graded } = loadExercise(findCourse(flags.course), id.replace(/\/+$/, ''));
  const answer = readSource(path);
  const result = grade(graded, answer.text);
  if (flags.json) printJson(result);
  else printGrade(result, answerFiles(graded, answer.text));
  return result.passed ? 0 : 1;
}

/** A mistake elsewhere in the course does not stand in the way of grading this exercise. */
function loadExercise(folder: string, id: string): CodeExercise {
  const { course, problems } = readCourse(folder);
  if (!course) throw new CourseError(folder, problems);
  const exercise = exercisesOf(course).find((candidate) => candidate.id === id);
  if (exercise?.kind === 'code') return exercise;
  if (exercise) throw new UsageError(`${id} is a ${exercise.kind} exercise, which takes no code. ${offer(course, id)}`);
  const [lesson, name] = id.split('/');
  const own = problems.filter(({ path }) => `${path}/`.includes(`/${lesson}/exercises/${name}/`));
  if (own.length > 0) throw new CourseError(folder, own);
  throw new UsageError(`The course has no exercise ${id}. ${offer(course, id)}`);
}

function offer(course: Course, id: string): string {
  const all = exercisesOf(course).flatMap((exercise) => (exercise.kind === 'code' ? [exercise.id] : []));
  const parts = id.toLowerCase().split('/');
  const near = all.filter((candidate) => candidate.split('/').some((part) => parts.includes(part)));
  if (all.length === 0) return 'It has no code exercises.';
  return `${near.length > 0 ? 'Did you mean' : 'Its code exercises are'}:\n${indent((near.length > 0 ? near : all).join('\n'))}`;
}

function printGrade({ passed, diagnostics, checks }: GradeResult, files: readonly SourceFile[]): void {
  printBlocks(
    process.stderr,
    diagnostics.map((diagnostic) => formatDiagnostic(diagnostic, files)),
  );
  const met = checks.filter((check) => check.passed).length;
  printBlocks(process.stdout, [
    checks.map((check) => formatCheck(check, checks, files)).join('\n'),
    `${passed ? 'Passed' : 'Failed'}: ${met} of ${plural(checks.length, 'goal')} met.`,
  ]);
}

function formatCheck(check: CheckResult, checks: readonly CheckResult[], files: readonly SourceFile[]): string {
  if (check.passed) return `pass  ${check.name}`;
  const { message, untold } = retold(check, checks, (goal) => `The same fault as under "${goal}".`);
  const details = [message, ...untold.flatMap((finding) => formatSteps(finding, files))];
  if (check.schedule !== null) details.push(`Host ${check.host}, schedule ${check.schedule}.`);
  return `FAIL  ${check.name}\n${indent(details.join('\n'), '      ')}`;
}
