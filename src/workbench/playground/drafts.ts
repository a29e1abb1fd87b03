/** The learner's own programs. Each is a progress record, so it is exported and follows other tabs like any other. */
import type { Progress } from '../../course/progress';
import type { ProgressStore } from '../progress/store';
import { fileNamePattern, newProgram, type Program, type Settings, settingsSchema } from './program';

export interface Draft {
  readonly id: string;
  /** Its `code` is what the draft began as, which Reset brings back. */
  readonly program: Program;
  readonly text: string;
  readonly changedAt: number;
  /** False if storage refused it, so that only this tab has it. */
  readonly isSaved: boolean;
}

export function newDraftId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join('');
}

export function withDraft(progress: Progress, { name, code, settings }: Program, changedAt: number): Progress {
  return { ...progress, draft: { name, original: code, options: JSON.stringify(settings), changedAt } };
}

/** The latest first. */
export function listDrafts(store: Pick<ProgressStore, 'keys' | 'read'>, keyPrefix: string): Draft[] {
  const drafts = store.keys(keyPrefix).flatMap((key) => {
    const id = key.slice(keyPrefix.length);
    const { progress, problem } = store.read(key);
    return /^[a-z0-9]+$/.test(id) && problem !== 'damaged' ? draftOf(id, progress, problem === null) : [];
  });
  return drafts.sort((a, b) => b.changedAt - a.changedAt);
}

/** Whatever else is wrong with a record, its code is still offered. */
function draftOf(id: string, { code, draft }: Progress, isSaved: boolean): Draft {
  const program = {
    name: draft && fileNamePattern.test(draft.name) ? draft.name : newProgram.name,
    code: draft?.original ?? '',
    settings: parseSettings(draft?.options ?? ''),
  };
  return { id, program, text: code ?? program.code, changedAt: draft?.changedAt ?? 0, isSaved };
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
