import type { CourseFile, Page } from './course';
import type { CourseFolder } from './folder';
import { nearest } from './nearest';

const privateFolder = 'private';

/** The checks in `private/LESSON/EXERCISE.cs`, by exercise id. Only `check` and the gradebook use them. */
export function loadPrivateChecks(folder: CourseFolder, lessons: readonly Page[]): Record<string, CourseFile> {
  const ids = lessons.flatMap(({ exercises }) => exercises.filter(({ kind }) => kind === 'code').map(({ id }) => id));
  const found: Record<string, CourseFile> = {};
  for (const lesson of folder.list(privateFolder)) {
    const at = `${privateFolder}/${lesson}`;
    for (const path of folder.isFolder(at) ? folder.list(at).map((name) => `${at}/${name}`) : [at]) {
      if (!path.endsWith('.cs')) continue;
      const id = path.slice(privateFolder.length + 1, -'.cs'.length);
      const file = ids.includes(id) && folder.read(path, 'checks');
      if (file) found[id] = file;
      else if (file === false) {
        const repair = `${nearest(id, ids)}Name the file ${privateFolder}/LESSON/EXERCISE.cs, after a code exercise.`;
        folder.report(path, `The course has no code exercise "${id}".`, repair);
      }
    }
  }
  return found;
}
