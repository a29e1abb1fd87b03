/** Sorts hand-ins by who made them, as far as the files alone tell. */
import type { Submission } from './collect';
import type { Identity } from './hand-in';
import { idKey, indexBy, nameKey, namesAgree } from './names';
import type { Sender } from './sender';

export interface Person extends Identity {
  readonly sender: Sender | undefined;
  readonly submissions: Submission[];
}

/** Whether the LMS says that these are two people, whatever they typed. */
export function sendersDiffer(one: Sender | undefined, other: Sender | undefined): boolean {
  return !!one && !!other && one.lms === other.lms && senderKey(one) !== senderKey(other);
}

function senderKey(sender: Sender): string {
  return sender.lms === 'canvas' ? sender.id : nameKey(sender.name);
}

/** The latest first. Of two that were made at once, the one whose path sorts last, as `name (2)` does. */
export function byLatest(one: Submission, other: Submission): number {
  return Date.parse(other.createdAt) - Date.parse(one.createdAt) || (one.path < other.path ? 1 : -1);
}

export function peopleOf(submissions: readonly Submission[]): Person[] {
  const people: Person[] = [];
  const index = new Map<string, Person[]>();
  const find = (key: string): Person[] => index.get(key) ?? [];
  // Those that say the most come first, so that one with only a name or an id finds whom to join.
  const detail = ({ sender, learner }: Submission): number =>
    (sender ? 4 : 0) + (learner.id ? 2 : 0) + (learner.name ? 1 : 0);

  for (const submission of submissions.toSorted((a, b) => detail(b) - detail(a) || byLatest(a, b))) {
    const { sender, learner } = submission;
    const keys = {
      canvas: sender?.lms === 'canvas' ? `canvas ${sender.id}` : '',
      id: learner.id && `id ${idKey(learner.id)}`,
      name: learner.name && `name ${nameKey(learner.name)}`,
    };
    const alike = find(keys.id || keys.name).filter(
      (person) => namesAgree(person.name, learner.name) && !sendersDiffer(person.sender, sender),
    );
    const known =
      find(keys.canvas)[0] ?? (alike.length === 1 ? alike[0] : alike.find((person) => isSame(person, submission)));
    if (known) {
      known.submissions.push(submission);
      continue;
    }
    const person = { ...learner, sender, submissions: [submission] };
    people.push(person);
    for (const key of Object.values(keys)) if (key) index.set(key, [...find(key), person]);
  }
  return people;
}

function isSame(person: Person, { learner, sender }: Submission): boolean {
  return (
    !person.sender === !sender &&
    idKey(person.id) === idKey(learner.id) &&
    nameKey(person.name) === nameKey(learner.name)
  );
}

/** Each group of people who gave the same id. */
export function sharingAnId(people: readonly Person[]): Person[][] {
  return [...indexBy(people, ({ id }) => [idKey(id)]).values()].filter((group) => group.length > 1);
}
