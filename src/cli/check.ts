import { exercisesOf, lessonsOf, pagesOf } from '../course/course';
import { formatProblem } from '../course/problem';
import { proveCourse } from '../course/proof/course';
import { findCourse } from './course-folder';
import { plural, printBlocks } from './report';

export function checkCommand(given: string | undefined): number {
  const folder = findCourse(given);
  const { course, problems } = proveCourse(folder);
  if (!course || problems.length > 0) {
    const reports = problems.map((problem) => formatProblem(problem, given ?? folder));
    printBlocks(process.stdout, [...reports, `${plural(problems.length, 'problem')}.`]);
    return 1;
  }
  const pages = pagesOf(course);
  const exercises = exercisesOf(course);
  const answers = exercises.flatMap((exercise) =>
    exercise.kind === 'code' ? [exercise.starter, exercise.solution, ...exercise.right, ...exercise.wrong] : [],
  );
  const counts = [
    plural(lessonsOf(course).length, 'lesson'),
    plural(pages.flatMap((page) => page.examples).length, 'example'),
    plural(exercises.length, 'exercise'),
    plural(answers.length, 'graded answer'),
  ];
  printBlocks(process.stdout, [`${course.title}: no problems in ${counts.join(', ')}.`]);
  return 0;
}
