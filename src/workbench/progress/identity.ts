/** The name and id that the learner last put on a hand-in. */
import type { Identity } from '../../course/gradebook/hand-in';
import { learnerStorage } from './learner-storage';
import { attempt } from './store';

const identityKey = (course: string): string => `await-lab-identity:${encodeURIComponent(course)}`;

export function readIdentity(course: string): Identity {
  const stored = attempt(() => JSON.parse(learnerStorage().getItem(identityKey(course)) ?? ''));
  return stored?.version === 1
    ? { name: String(stored.name ?? ''), id: String(stored.id ?? '') }
    : { name: '', id: '' };
}

/** Where it cannot be saved, the learner types it again. */
export function saveIdentity(course: string, { name, id }: Identity): void {
  attempt(() => learnerStorage().setItem(identityKey(course), JSON.stringify({ version: 1, name, id })));
}
