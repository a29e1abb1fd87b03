import { noProgress, type Progress, parseProgress } from '../../course/progress';

export type StorageProblem = 'blocked' | 'full' | 'damaged';

export interface StoredProgress {
  readonly progress: Progress;
  readonly problem: StorageProblem | null;
}

/** A function, because merely naming `localStorage` throws where the browser blocks it. */
export type StorageSource = () => Pick<Storage, 'getItem' | 'setItem'>;

export function loadProgress(storage: StorageSource, key: string): StoredProgress {
  try {
    const text = storage().getItem(key);
    const progress = text === null ? noProgress : parseProgress(text);
    return progress ? { progress, problem: null } : { progress: noProgress, problem: 'damaged' };
  } catch {
    return { progress: noProgress, problem: 'blocked' };
  }
}

export function saveProgress(storage: StorageSource, key: string, progress: Progress): StoredProgress {
  try {
    const previous = storage().getItem(key);
    // What cannot be read may still hold the learner's code, or come from a later release.
    if (previous !== null && parseProgress(previous) === null) storage().setItem(`${key}:unreadable`, previous);
    storage().setItem(key, JSON.stringify(progress));
    return { progress, problem: null };
  } catch (error) {
    const full = error instanceof DOMException && error.name === 'QuotaExceededError';
    return { progress, problem: full ? 'full' : 'blocked' };
  }
}
