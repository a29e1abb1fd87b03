import { lmsLink } from '../hosting/scorm/link';
import type { StorageSource } from './store';

function prefix(): string {
  const link = lmsLink();
  return link ? `await-lab-lms:${encodeURIComponent(link.learner)}:` : '';
}

/** The part of a storage that is this learner's. It is the whole, unless a learning system has said who they are. */
export function learnerStorage(storage: Storage = localStorage): ReturnType<StorageSource> {
  const own = prefix();
  if (!own) return storage;
  let keys: string[] | undefined;
  const listed = (): string[] => (keys ??= Object.keys(storage).flatMap((key) => learnerKey(key) ?? []));
  return {
    getItem: (key) => storage.getItem(own + key),
    setItem: (key, value) => storage.setItem(own + key, value),
    removeItem: (key) => storage.removeItem(own + key),
    key: (index) => listed()[index] ?? null,
    get length(): number {
      return listed().length;
    },
  };
}

/** A key of the whole storage as `learnerStorage` names it; undefined if it is someone else's. */
export function learnerKey(key: string): string | undefined {
  const own = prefix();
  return key.startsWith(own) ? key.slice(own.length) : undefined;
}
