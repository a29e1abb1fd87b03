import { type Course, lessonsOf, type Page, pagesOf } from '../course/course';
import { readCourse } from '../course/load';
import { nearest } from '../course/nearest';
import { formatProblem, type Problem } from '../course/problem';
import type { CheckedCourse } from './check-worker';
import { findCourse } from './course-folder';
import { plural, printBlocks } from './report';
import { UsageError } from './usage-error';
import { startWorkers } from './workers';

export interface CheckFlags {
  /** A chapter or a page. */
  readonly only?: string;
}

export async function checkCommand(given: string | undefined, { only }: CheckFlags): Promise<number> {
  const folder = findCourse(given);
  const { course, problems: unread } = readCourse(folder);
  const pages = course ? choosePages(course, only, unread.length === 0) : [];
  const problems = [...unread, ...(course ? await provePages({ folder, course }, pages) : [])];
  if (!course || problems.length > 0) {
    const reports = problems.map((problem) => formatProblem(problem, given ?? folder));
    printBlocks(process.stdout, [...reports, `${plural(problems.length, 'problem')}.`]);
    return 1;
  }
  printBlocks(process.stdout, [summary(course, pages)]);
  return 0;
}

function choosePages(course: Course, only: string | undefined, isWhole: boolean): Page[] {
  const pages = pagesOf(course);
  if (only === undefined) return pages;
  const name = only.replace(/^\/+|\/+$/g, '');
  const chosen = pages.filter(({ id, slug }) => id === name || `${slug}/`.startsWith(`${name}/`));
  if (chosen.length > 0 || !isWhole) return chosen;
  const names = [...course.chapters, ...pages].map(({ id }) => id);
  throw new UsageError(`The course has no chapter or lesson "${only}". ${nearest(name, names)}`.trimEnd());
}

async function provePages(workerData: CheckedCourse, pages: readonly Page[]): Promise<Problem[]> {
  const ownLessons = pages.filter((page) => !page.isBorrowed && page.exercises.length > 0);
  const workers = startWorkers<string, Problem[]>('check-worker', ownLessons.length, { workerData });
  try {
    return (await Promise.all(pages.map(({ id }) => workers.run(id)))).flat();
  } finally {
    await workers.destroy();
  }
}

function summary(course: Course, pages: readonly Page[]): string {
  const own = pages.filter((page) => !page.isBorrowed);
  const lessons = lessonsOf(course).filter((lesson) => pages.includes(lesson));
  const borrowed = lessons.filter((lesson) => lesson.isBorrowed).length;
  const exercises = own.flatMap((page) => page.exercises);
  const answers = exercises.flatMap((exercise) =>
    exercise.kind === 'code' ? [exercise.starter, exercise.solution, ...exercise.right, ...exercise.wrong] : [],
  );
  const counts = [
    plural(lessons.length - borrowed, 'lesson'),
    plural(own.flatMap((page) => page.examples).length, 'example'),
    plural(exercises.length, 'exercise'),
    plural(answers.length, 'graded answer'),
  ];
  const rest = borrowed > 0 ? ` It also has ${plural(borrowed, 'built-in lesson')}.` : '';
  return `${course.title}: no problems in ${counts.join(', ')}.${rest}`;
}
