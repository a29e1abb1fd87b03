import { pagesOf } from '../../src/course/course';
import { readCourse } from '../../src/course/load';
import { provePage } from '../../src/course/proof/course';

/** What `await-lab check` does, on this thread. */
export function proveCourse(root) {
  const { course, problems } = readCourse(root);
  const unproved = course ? pagesOf(course).flatMap(({ id }) => provePage(root, course, id)) : [];
  return { course, problems: [...problems, ...unproved] };
}
