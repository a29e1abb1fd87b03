import { holdsCode, keeping, merged, noProgress, type Progress, parseProgress } from '../../course/progress';

export type StorageProblem = 'blocked' | 'full' | 'damaged';

export interface StoredProgress {
  readonly progress: Progress;
  readonly problem: StorageProblem | null;
  /** Another tab has replaced the code that was typed in this one, which is now set aside. */
  readonly isOvertaken?: boolean;
}

/** A function, because merely naming `localStorage` throws where the browser blocks it. */
export type StorageSource = () => Pick<Storage, 'getItem' | 'setItem' | 'removeItem' | 'key' | 'length'>;

export interface Surroundings {
  /** Shared by all tabs. */
  readonly storage: StorageSource;
  /** This tab's own. It carries what could not be saved from page to page. */
  readonly spare: StorageSource;
  isInFront(): boolean;
}

interface Entry extends StoredProgress {
  /** The stored text that this tab last read or wrote. */
  readonly seen: string | null;
  readonly isUnsaved?: boolean;
  /** The code that was last typed in this tab. */
  readonly typed?: string | null;
  /** Whether the present code arrived from another tab. */
  readonly isForeign?: boolean;
}

const unreadableSuffix = ':unreadable';

/**
 * One tab's view of the stored records. Storage has no locks, so each tab looks after its own work: whatever the others
 * write, it sees to it that the code last typed in it stays in the record, in the editor or set aside.
 */
export class ProgressStore {
  private readonly entries = new Map<string, Entry>();
  private readonly listeners = new Set<(key: string) => void>();

  constructor(private readonly browser: Surroundings) {}

  /** Gives the same object for as long as nothing has changed. */
  read(key: string): StoredProgress {
    return this.current(key);
  }

  update(key: string, change: (progress: Progress) => Progress): void {
    const entry = this.current(key);
    const { code } = entry.progress;
    const changed = change(entry.progress);
    if (changed.code === code) this.entries.set(key, this.save(key, entry, changed));
    else {
      const edited = { ...entry, typed: changed.code, isForeign: false, isOvertaken: false };
      this.entries.set(key, this.save(key, edited, entry.isForeign ? keeping(changed, [code]) : changed));
    }
    this.notify(key);
  }

  /** Stores all of these records or, if the browser refuses one, none of them. */
  replaceAll(records: ReadonlyMap<string, Progress>): StorageProblem | null {
    const before = new Map<string, string | null>();
    try {
      for (const [key, progress] of records) {
        before.set(key, this.browser.storage().getItem(key));
        this.write(key, progress);
      }
    } catch (error) {
      for (const [key, text] of [...before].reverse()) {
        attempt(() =>
          text === null ? this.browser.storage().removeItem(key) : this.browser.storage().setItem(key, text),
        );
      }
      return problemOf(error);
    }
    for (const key of records.keys()) {
      this.forget(key);
      this.notify(key);
    }
    return null;
  }

  remove(key: string): void {
    attempt(() => this.browser.storage().removeItem(key));
    this.forget(key);
    this.notify(key);
  }

  /** Those that start with `prefix`, whether saved or not. */
  keys(prefix: string): string[] {
    const unsaved = [...this.entries].flatMap(([key, { isUnsaved }]) => (isUnsaved ? [key] : []));
    const all = new Set([...keysIn(this.browser.storage), ...keysIn(this.browser.spare), ...unsaved]);
    return [...all].filter((key) => key.startsWith(prefix) && !key.endsWith(unreadableSuffix)).sort();
  }

  /** The stored texts that are not records. They may still hold a learner's code. */
  unreadable(prefix: string): [key: string, text: string][] {
    return keysIn(this.browser.storage).flatMap((key) => {
      const text = key.startsWith(prefix) ? this.browser.storage().getItem(key) : null;
      return text !== null && !parseProgress(text) ? [[key, text]] : [];
    });
  }

  subscribe(listener: (key: string) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Catches up with other tabs: on one key, or on all that this tab has read. */
  refresh(key?: string): void {
    for (const each of key === undefined ? [...this.entries.keys()] : [key]) {
      if (this.entries.has(each)) this.current(each);
      this.notify(each);
    }
  }

  private notify(key: string): void {
    for (const listener of this.listeners) listener(key);
  }

  private forget(key: string): void {
    this.entries.delete(key);
    attempt(() => this.browser.spare().removeItem(key));
  }

  private current(key: string): Entry {
    const known = this.entries.get(key);
    const text = attempt(() => this.browser.storage().getItem(key));
    if (known && (text === undefined || text === known.seen)) return known;
    const entry = known ? this.follow(key, known, text ?? null) : this.open(key, text);
    this.entries.set(key, entry);
    return entry;
  }

  private open(key: string, text: string | null | undefined): Entry {
    const stored = text ? parseProgress(text) : null;
    const problem = text === undefined ? 'blocked' : text !== null && !stored ? 'damaged' : null;
    const entry: Entry = { progress: stored ?? noProgress, problem, seen: text ?? null };
    const unsaved = parseProgress(attempt(() => this.browser.spare().getItem(key)) ?? '');
    return unsaved ? this.save(key, entry, withOther(unsaved, stored)) : entry;
  }

  private follow(key: string, known: Entry, seen: string | null): Entry {
    const theirs = seen ? parseProgress(seen) : null;
    const { progress: mine, typed, isUnsaved } = known;
    // Where the record has gone, the page keeps what it shows, and saves that with the next change.
    if (!theirs) return { ...known, seen };
    if (isUnsaved) return this.save(key, { ...known, seen }, withOther(mine, theirs));

    const isDropped = typeof typed === 'string' && !holdsCode(theirs, typed);
    const isStillTyping = isDropped && typed === mine.code && this.browser.isInFront();
    const solved = theirs.solved || mine.solved;
    const kept = keeping(isStillTyping ? withOther(mine, theirs) : theirs, [typed ?? null]);
    const isForeign = known.isForeign || kept.code !== mine.code;
    const isOvertaken = typeof typed === 'string' && kept.code !== typed;
    const entry: Entry = { ...known, progress: kept, problem: null, seen, isForeign, isOvertaken };
    return isDropped || solved !== theirs.solved ? this.save(key, entry, { ...kept, solved }) : entry;
  }

  private save(key: string, entry: Entry, progress: Progress): Entry {
    try {
      const seen = this.write(key, progress);
      attempt(() => this.browser.spare().removeItem(key));
      return { ...entry, progress, problem: null, seen, isUnsaved: false };
    } catch (error) {
      attempt(() => this.browser.spare().setItem(key, JSON.stringify(progress)));
      return { ...entry, progress, problem: problemOf(error), isUnsaved: true };
    }
  }

  private write(key: string, progress: Progress): string {
    const storage = this.browser.storage();
    const previous = storage.getItem(key);
    // What cannot be read may still hold the learner's code, or come from a later release.
    if (previous !== null && !parseProgress(previous)) storage.setItem(key + unreadableSuffix, previous);
    const text = JSON.stringify(progress);
    storage.setItem(key, text);
    return text;
  }
}

/** What this tab shows stays as it is, even if that is the starter. */
function withOther(mine: Progress, theirs: Progress | null): Progress {
  return theirs ? keeping({ ...merged(mine, theirs), code: mine.code }, [theirs.code]) : mine;
}

function problemOf(error: unknown): StorageProblem {
  return error instanceof DOMException && error.name === 'QuotaExceededError' ? 'full' : 'blocked';
}

function keysIn(source: StorageSource): string[] {
  return attempt(() => Array.from({ length: source().length }, (_, index) => source().key(index) ?? '')) ?? [];
}

/** Undefined where the browser refuses. */
export function attempt<T>(use: () => T): T | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}
