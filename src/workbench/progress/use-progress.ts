import { useEffect, useState } from 'preact/hooks';
import { noProgress, type Progress } from '../../course/progress';
import { pageStore } from './page-store';
import type { StoredProgress } from './store';

export interface LiveProgress extends StoredProgress {
  readonly key: string;
  /** False in the built HTML, and until the page's script has read the browser's storage. */
  readonly ready: boolean;
  update(change: (progress: Progress) => Progress): void;
}

const unread: StoredProgress = { progress: noProgress, problem: null };

/** The progress stored under a key. It follows changes made elsewhere in the page, and in other tabs. */
export function useProgress(key: string): LiveProgress {
  const [changes, setChanges] = useState(0);

  useEffect(() => {
    const redraw = (): void => setChanges((count) => count + 1);
    redraw();
    return pageStore().subscribe((changed) => changed === key && redraw());
  }, [key]);

  const stored = changes > 0 ? pageStore().read(key) : unread;
  return { ...stored, key, ready: stored !== unread, update: (change) => pageStore().update(key, change) };
}
