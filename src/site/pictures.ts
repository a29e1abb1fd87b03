/** Pictures are the only files of a course's folder that a site can hold, and only those that a page names. */

import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { folder } from 'virtual:await-lab/course';
import { builtInCourse } from '../course/built-in';
import { isPicture } from '../course/link-targets';
import { escapePath } from './escape-path';
import { picturesFolder } from './marks';

const fromRoot = (path: string): string => posix.join('/', path.replaceAll('\\', '/'));

/** The file at a path in the course or in the built-in one, if it is there and is a picture. */
export function pictureFile(isBuiltIn: boolean, path: string): string | undefined {
  const file = join(isBuiltIn ? builtInCourse() : folder, fromRoot(path));
  return isPicture(path) && existsSync(file) ? file : undefined;
}

/** From the site's root. */
export function pictureUrl(isBuiltIn: boolean, path: string): string {
  return `/${picturesFolder}/${isBuiltIn ? 'built-in' : 'course'}${escapePath(fromRoot(path))}`;
}
