/** The learner's own programs. Each is a progress record, so it is exported and follows other tabs like any other. */
import { type Progress, parseProgress } from '../../course/progress';
import { fileNamePattern, newProgram, type Program, type Settings, settingsSchema } from './program';

export interface Draft {
  readonly id: string;
  /** Its `code` is what the draft began as, which Reset brings back. */
  readonly program: Program;
  readonly text: string;
  readonly changedAt: number;
  /** False if storage refused it, so that only this page has it. */
  readonly isSaved: boolean;
}

type Readable = Pick<Storage, 'length' | 'key' | 'getItem'>;

export function newDraftId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join('');
}

export function withDraft(progress: Progress, { name, code, settings }: Program, changedAt: number): Progress {
  return { ...progress, draft: { name, original: code, options: JSON.stringify(settings), changedAt } };
}

/** The latest first. `storage` is a function, because merely naming `localStorage` can throw. */
export function listDrafts(storage: () => Readable, keyPrefix: string, unsaved: readonly Draft[]): Draft[] {
  const stored = storedDrafts(storage, keyPrefix).filter(({ id }) => !unsaved.some((draft) => draft.id === id));
  return [...unsaved, ...stored].sort((a, b) => b.changedAt - a.changedAt);
}

function storedDrafts(source: () => Readable, keyPrefix: string): Draft[] {
  try {
    const storage = source();
    const keys = Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? '');
    return keys.flatMap((key) => {
      const id = key.slice(keyPrefix.length);
      const progress = key.startsWith(keyPrefix) && /^[a-z0-9]+$/.test(id) && parseProgress(storage.getItem(key) ?? '');
      return progress ? draftOf(id, progress) : [];
    });
  } catch {
    // The workspace says that storage is blocked.
    return [];
  }
}

/** Whatever else is wrong with a record, its code is still offered. */
function draftOf(id: string, { code, draft }: Progress): Draft {
  const program = {
    name: draft && fileNamePattern.test(draft.name) ? draft.name : newProgram.name,
    code: draft?.original ?? '',
    settings: parseSettings(draft?.options ?? ''),
  };
  return { id, program, text: code ?? program.code, changedAt: draft?.changedAt ?? 0, isSaved: true };
}

function parseSettings(text: string): Settings {
  try {
    return settingsSchema.parse(JSON.parse(text));
  } catch {
    return newProgram.settings;
  }
}

/** A line by which to know a draft: the first that the learner wrote, or else the first that says anything. */
export function glimpseOf({ program, text }: Draft): string {
  const original = new Set(program.code.split('\n').map((line) => line.trim()));
  const lines = text
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => /\w/.test(line));
  return (lines.find((line) => !original.has(line)) ?? lines[0] ?? '').slice(0, 120);
}
