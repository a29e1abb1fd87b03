/** Decides the gradebook's rows: who is in the class, and which hand-in counts for each. */
import type { Submission } from './collect';
import type { Identity } from './hand-in';
import { idKey, labelOf, namesAgree } from './names';
import { listed, type Notice, notice } from './notice';
import { byLatest, type Person, peopleOf, sendersDiffer, sharingAnId } from './people';
import type { RosterRow } from './roster';
import { grounds, type Match, pathOf, RosterIndex } from './roster-index';

export interface Learner extends Identity {
  readonly row?: RosterRow;
  readonly submission?: Submission;
  /** Another learner has this id too, or a better claim to it, so no LMS may be told to go by it. */
  readonly isDisputed?: boolean;
}

export interface Enrolment {
  /** In the roster's order, and then by name. */
  readonly learners: readonly Learner[];
  readonly notices: readonly Notice[];
}

export function enrol(submissions: readonly Submission[], roster?: readonly RosterRow[]): Enrolment {
  const notices: Notice[] = [];
  const people = peopleOf(submissions);
  const disputed = new Set<Person>();
  for (const group of sharingAnId(people)) {
    for (const person of group) {
      disputed.add(person);
      const others = listed(group.slice(0, 7).flatMap((other) => (other === person ? [] : [pathOf(other)])));
      const message = `${labelOf(person)} gives the same id as ${others}, under another name or sender. They are graded apart.`;
      notices.push(notice('identity', pathOf(person), message));
    }
  }
  const seats = roster ? seat(people, roster, disputed, notices) : new Map<RosterRow, Person[]>();

  const listedLearners = (roster ?? []).map((row): Learner => {
    const seated = seats.get(row);
    if (!seated)
      notices.push(notice('no-hand-in', labelOf(row), 'On the roster, but has no hand-in that could be read.'));
    const submission = seated && latestOf(seated, row, notices);
    return {
      name: row.name || (submission?.learner.name ?? ''),
      id: row.id || (submission?.learner.id ?? ''),
      row,
      submission,
    };
  });
  const seated = new Set([...seats.values()].flat());
  const { compare } = new Intl.Collator('en', { numeric: true });
  const others = people
    .filter((person) => !seated.has(person))
    .sort((a, b) => compare(labelOf(a), labelOf(b)) || compare(pathOf(a), pathOf(b)))
    .map((person): Learner => {
      const { id, sender } = person;
      const name = person.name || (sender?.lms === 'moodle' ? sender.name : '');
      return { name, id, submission: latestOf([person], person, notices), isDisputed: disputed.has(person) };
    });
  return { learners: [...listedLearners, ...others], notices };
}

/** Gives each row to whoever has the surest claim to it. */
function seat(
  people: readonly Person[],
  roster: readonly RosterRow[],
  disputed: Set<Person>,
  notices: Notice[],
): Map<RosterRow, Person[]> {
  const index = new RosterIndex(roster);
  const claims: (Match & { readonly person: Person })[] = [];
  for (const person of people) {
    const match = index.match(person);
    if (match) claims.push({ ...match, person });
    else {
      const fault = index.named(person.name).length > 1 ? 'could be any of several learners on' : 'is not on';
      notices.push(
        notice('not-on-roster', pathOf(person), `${labelOf(person)} ${fault} the roster, and is listed after it.`),
      );
    }
  }
  const holders = new Map<RosterRow, typeof claims>();
  for (const claim of claims.sort((a, b) => grounds.indexOf(a.ground) - grounds.indexOf(b.ground))) {
    const { row, person, doubt } = claim;
    const held = holders.get(row) ?? [];
    if (held.every((holder) => areOnePerson(holder, claim))) {
      holders.set(row, [...held, claim]);
      if (doubt) notices.push(doubt);
      continue;
    }
    disputed.add(person);
    const message = `${labelOf(person)} is listed after the roster, because ${pathOf(held[0].person)} fits ${labelOf(row)} better.`;
    notices.push(notice('not-on-roster', pathOf(person), message));
  }
  return new Map([...holders].map(([row, held]) => [row, held.map(({ person }) => person)]));
}

function areOnePerson(holder: Match & { person: Person }, claim: Match & { person: Person }): boolean {
  const [one, other] = [holder.person, claim.person];
  if (sendersDiffer(one.sender, other.sender)) return false;
  if (claim.ground === 'sender' || !claim.doubt) return true;
  return namesAgree(one.name, other.name) && idKey(one.id) === idKey(other.id);
}

function latestOf(people: readonly Person[], who: Identity, notices: Notice[]): Submission {
  const [latest, ...earlier] = people.flatMap(({ submissions }) => submissions).sort(byLatest);
  for (const { path, createdAt } of earlier) {
    const when = createdAt === latest.createdAt ? 'made at the same time' : `made later (${latest.createdAt})`;
    const message = `It is a duplicate, and is not graded: ${labelOf(who)} also handed in ${latest.path}, ${when}.`;
    notices.push(notice('duplicate', path, message));
  }
  notices.push(...latest.notices);
  return latest;
}
