import { ProgressStore } from './store';

let store: ProgressStore | undefined;

/** The store that every part of this page shares. */
export function pageStore(): ProgressStore {
  if (store) return store;
  const created = new ProgressStore({
    storage: () => localStorage,
    spare: () => sessionStorage,
    isInFront: () => document.hasFocus(),
  });
  addEventListener('storage', ({ key }) => created.refresh(key ?? undefined));
  // A page that the Back button revives has missed the storage events of its absence.
  addEventListener('pageshow', () => created.refresh());
  store = created;
  return created;
}
