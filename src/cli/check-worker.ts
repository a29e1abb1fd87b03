import { workerData } from 'piscina';
import type { Course } from '../course/course';
import type { Problem } from '../course/problem';
import { provePage } from '../course/proof/course';

export interface CheckedCourse {
  readonly folder: string;
  readonly course: Course;
}

export default function prove(page: string): Problem[] {
  const { folder, course }: CheckedCourse = workerData;
  return provePage(folder, course, page);
}
