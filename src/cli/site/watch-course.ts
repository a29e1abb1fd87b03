import { existsSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { watch } from 'chokidar';
import { recordName } from './record';

/** An editor's save is often several changes. */
const settleMs = 100;

/** Calls `rebuild` now and after each change to a course, one call at a time. It resolves when the first has ended. */
export async function watchCourse(folder: string, rebuild: () => Promise<void>): Promise<void> {
  let last = Promise.resolve();
  let isDue = false;
  const request = (): Promise<void> => {
    if (isDue) return last;
    isDue = true;
    last = last.then(async () => {
      await setTimeout(settleMs);
      isDue = false;
      await rebuild();
    });
    return last;
  };
  const watcher = watch(folder, {
    ignoreInitial: true,
    ignorePermissionErrors: true,
    ignored: (path) => isForeign(folder, path),
  });
  watcher.on('error', (error) => console.error(`Changes may go unnoticed: ${(error as Error).message}`));
  await new Promise<void>((ready) => watcher.once('ready', ready));
  watcher.on('all', request);
  await request();
}

/** Hidden files, an editor's backups, installed packages, and a site that was built into the course's folder. */
function isForeign(folder: string, path: string): boolean {
  const parts = relative(folder, path).split(sep);
  if (parts.some((name) => /^\.|~$|^node_modules$/.test(name))) return true;
  return parts[0] !== '' && existsSync(join(folder, parts[0], recordName));
}
