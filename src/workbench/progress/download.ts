import { collectProgress } from './exchange';
import { pageStore } from './page-store';
import { writeProgressFile } from './progress-file';

/** Saves all of a course's progress as a file, and gives the file's name. */
export function downloadProgress(course: string): string {
  const now = new Date();
  const text = writeProgressFile(collectProgress(pageStore(), course), now);
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([text], { type: 'application/json' }));
  link.download = `${course}-progress-${now.toISOString().slice(0, 10)}.json`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  return link.download;
}
