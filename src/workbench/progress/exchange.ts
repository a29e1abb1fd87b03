/** Moving a course's records between the store and a file. */
import { merged, noProgress, type Progress, progressKey } from '../../course/progress';
import type { ProgressFile } from './progress-file';
import type { ProgressStore, StorageProblem } from './store';

export interface ImportReport {
  /** The ids of the records that gained anything. */
  readonly changed: readonly string[];
  /** Where both sides had code of their own: which side's is in the editor. The other is set aside. */
  readonly conflicts: readonly { readonly id: string; readonly shown: 'browser' | 'file' }[];
}

/** With the work that this tab could not save. */
export function collectProgress(store: ProgressStore, course: string): ProgressFile {
  const prefix = progressKey(course, '');
  const records = store
    .keys(prefix)
    .map((key) => ({ id: key.slice(prefix.length), progress: store.read(key).progress }))
    .filter(({ progress }) => progress !== noProgress);
  const unreadable = store.unreadable(prefix).map(([key, text]) => ({ id: key.slice(prefix.length), text }));
  return { course, records, ...(unreadable.length > 0 && { unreadable }) };
}

/** Merges the file into the store. If the browser cannot store all of it, nothing changes. */
export function importProgress(store: ProgressStore, { course, records }: ProgressFile): ImportReport | StorageProblem {
  const updates = new Map<string, Progress>();
  const changed: string[] = [];
  const conflicts: ImportReport['conflicts'][number][] = [];
  for (const { id, progress: theirs } of records) {
    const key = progressKey(course, id);
    const mine = store.read(key).progress;
    const fileLeads = theirs.solved && !mine.solved;
    const next = fileLeads ? merged(theirs, mine) : merged(mine, theirs);
    if (isSame(next, mine)) continue;
    updates.set(key, next);
    changed.push(id);
    if (mine.code !== null && theirs.code !== null && mine.code !== theirs.code) {
      conflicts.push({ id, shown: fileLeads ? 'file' : 'browser' });
    }
  }
  return store.replaceAll(updates) ?? { changed, conflicts };
}

function isSame(a: Progress, b: Progress): boolean {
  const fields = Object.keys({ ...a, ...b }) as (keyof Progress)[];
  return fields.every((field) => JSON.stringify(a[field]) === JSON.stringify(b[field]));
}
