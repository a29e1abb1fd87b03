import { type Course, type Exercise, pagesOf } from '../course';
import { CourseFolder } from '../folder';
import type { Problem } from '../problem';
import { proveCodeExercise, provePrivateChecks } from './code';
import { proveExample } from './example';
import { proveLinks } from './links';
import { proveMarkup } from './markup';
import { provePrediction } from './predict';
import { proveSchedule } from './schedule';

/**
 * Runs everything on a page, and holds the results against what its author claims. A page borrowed from the built-in
 * course has been proved there, so only what this course adds to it is tried.
 */
export function provePage(root: string, course: Course, id: string): Problem[] {
  const folder = new CourseFolder(root);
  const page = pagesOf(course).find((candidate) => candidate.id === id);
  if (!page) return [];
  const own = page.isBorrowed
    ? []
    : [
        ...proveMarkup(page.source),
        ...proveLinks(page, course, folder),
        ...page.examples.flatMap((example) => proveExample(example, folder)),
        ...page.exercises.flatMap((exercise) => proveExercise(exercise, folder)),
      ];
  const added = page.exercises.flatMap((exercise) => {
    const checks = course.privateChecks[exercise.id];
    return checks && exercise.kind === 'code' ? provePrivateChecks(exercise, checks) : [];
  });
  return [...own, ...added];
}

function proveExercise(exercise: Exercise, folder: CourseFolder): Problem[] {
  switch (exercise.kind) {
    case 'code':
      return proveCodeExercise(exercise);
    case 'predict':
      return provePrediction(exercise, folder);
    case 'schedule':
      return proveSchedule(exercise, folder);
  }
}
