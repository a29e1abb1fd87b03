import { lmsLink } from '../hosting/scorm/link';
import { learnerKey, learnerStorage } from './learner-storage';
import { ProgressStore } from './store';

let store: ProgressStore | undefined;

/** The store that every part of this page shares. */
export function pageStore(): ProgressStore {
  if (store) return store;
  const created = new ProgressStore({
    storage: () => learnerStorage(),
    spare: () => learnerStorage(sessionStorage),
    isInFront: () => document.hasFocus(),
  });
  addEventListener('storage', ({ key }) => created.refresh(key === null ? undefined : learnerKey(key)));
  // A page that the Back button revives has missed the storage events of its absence.
  addEventListener('pageshow', () => created.refresh());
  const lms = lmsLink();
  if (lms) created.subscribe((key) => created.read(key).progress.solved && lms.solved(key));
  store = created;
  return created;
}
