import { existsSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { builtInCourse } from '../course/built-in';
import { UsageError } from './usage-error';

/** The absolute path of the course that a command was given, or of the built-in one. */
export function findCourse(given: string | undefined): string {
  if (given === undefined) return builtInCourse();
  const folder = resolve(given);
  if (!existsSync(folder)) throw new UsageError(`There is no folder ${given}.`);
  if (!statSync(folder).isDirectory()) {
    throw new UsageError(`${given} is a file. Name the folder that holds course.yaml.`);
  }
  if (existsSync(join(folder, 'course.yaml'))) return folder;
  const nested = join(given, 'content');
  const advice = existsSync(join(nested, 'course.yaml')) ? ` Did you mean ${nested}?` : '';
  throw new UsageError(`${given} is not a course: it has no course.yaml.${advice}`);
}
