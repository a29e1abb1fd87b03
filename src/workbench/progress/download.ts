import { saveFile } from '../controls/save-file';
import { collectProgress } from './exchange';
import { pageStore } from './page-store';
import { writeProgressFile } from './progress-file';

/** Saves all of a course's progress as a file, and gives the file's name. */
export function downloadProgress(course: string): string {
  const now = new Date();
  const name = `${course}-progress-${now.toISOString().slice(0, 10)}.json`;
  saveFile(name, writeProgressFile(collectProgress(pageStore(), course), now), 'application/json');
  return name;
}
