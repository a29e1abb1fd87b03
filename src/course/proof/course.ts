import { type Exercise, pagesOf } from '../course';
import { CourseFolder } from '../folder';
import { type CourseReading, readCourse } from '../load';
import type { Problem } from '../problem';
import { proveCodeExercise } from './code';
import { proveExample } from './example';
import { proveLinks } from './links';
import { provePrediction } from './predict';
import { proveSchedule } from './schedule';

/** Reads a course, then runs everything in it and holds the results against what its author claims. */
export function proveCourse(root: string): CourseReading {
  const { course, problems } = readCourse(root);
  if (!course) return { course, problems };
  const folder = new CourseFolder(root);
  const disproved = pagesOf(course).flatMap((page) => [
    ...proveLinks(page, course, folder),
    ...page.examples.flatMap((example) => proveExample(example, folder)),
    ...page.exercises.flatMap((exercise) => proveExercise(exercise, folder)),
  ]);
  return { course, problems: [...problems, ...disproved] };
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
