import { useEffect, useRef, useState } from 'preact/hooks';
import { noProgress, type Progress } from '../../course/progress';
import { loadProgress, type StorageSource, type StoredProgress, saveProgress } from './store';

export interface LiveProgress extends StoredProgress {
  /** False in the built HTML, and until the page's script has read the browser's storage. */
  readonly ready: boolean;
  update(change: (progress: Progress) => Progress): void;
}

const browserStorage: StorageSource = () => localStorage;
const unread: StoredProgress = { progress: noProgress, problem: null };

/** The progress stored under a key. It follows changes made in other tabs, so a stale tab never saves over them. */
export function useProgress(key: string): LiveProgress {
  const [stored, setStored] = useState(unread);
  const latest = useRef(stored);

  function adopt(next: StoredProgress): void {
    latest.current = next;
    setStored(next);
  }

  useEffect(() => {
    const load = (): void => {
      const { problem, progress } = latest.current;
      const hasUnsavedWork = problem !== null && progress !== noProgress;
      if (!hasUnsavedWork) adopt(loadProgress(browserStorage, key));
    };
    const onStorage = (event: StorageEvent): void => {
      if (event.key === key && event.newValue !== null) load();
    };
    load();
    addEventListener('storage', onStorage);
    // A page that the Back button revives has missed the storage events of its absence.
    addEventListener('pageshow', load);
    return () => {
      removeEventListener('storage', onStorage);
      removeEventListener('pageshow', load);
    };
  }, [key]);

  return {
    ...stored,
    ready: stored !== unread,
    update: (change) => adopt(saveProgress(browserStorage, key, change(latest.current.progress))),
  };
}
