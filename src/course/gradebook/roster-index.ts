/** Finds a person's row in the roster. */
import { idKey, indexBy, labelOf, looseNameKey, nameKey, namesAgree } from './names';
import { type Notice, notice } from './notice';
import type { Person } from './people';
import type { RosterRow } from './roster';

/** What a match rests on, the surest first. */
export const grounds = ['sender', 'id', 'name', 'id-alone'] as const;

export interface Match {
  readonly row: RosterRow;
  readonly ground: (typeof grounds)[number];
  /** What did not fit. */
  readonly doubt?: Notice;
}

const only = (rows: readonly RosterRow[]): RosterRow | undefined => (rows.length === 1 ? rows[0] : undefined);

export class RosterIndex {
  private readonly byCanvasId: Map<string, RosterRow[]>;
  private readonly byId: Map<string, RosterRow[]>;
  private readonly byName: Map<string, RosterRow[]>;
  private readonly byLooseName: Map<string, RosterRow[]>;

  constructor(rows: readonly RosterRow[]) {
    this.byCanvasId = indexBy(rows, ({ canvasId }) => [idKey(canvasId)]);
    this.byId = indexBy(rows, ({ canvasId, number, login, email }) =>
      [canvasId, number, login, login.split('@')[0], email, email.split('@')[0]].map(idKey),
    );
    this.byName = indexBy(rows, ({ name }) => [nameKey(name)]);
    this.byLooseName = indexBy(rows, ({ name }) => [looseNameKey(name)]);
  }

  named(name: string): readonly RosterRow[] {
    return this.byName.get(nameKey(name)) ?? this.byLooseName.get(looseNameKey(name)) ?? [];
  }

  match(person: Person): Match | undefined {
    const { sender } = person;
    const typed = this.matchTyped(person);
    const row =
      sender && only(sender.lms === 'canvas' ? (this.byCanvasId.get(idKey(sender.id)) ?? []) : this.named(sender.name));
    if (!row) return typed;
    if (typed ? typed.row === row : namesAgree(row.name, person.name)) return { row, ground: 'sender' };
    const message = `It says that it is by ${labelOf(person)}, but the LMS has it from ${labelOf(row)}, who gets the grade.`;
    return { row, ground: 'sender', doubt: notice('identity', pathOf(person), message) };
  }

  private matchTyped(person: Person): Match | undefined {
    // People put their one answer into either field.
    const withId = this.byId.get(idKey(person.id || person.name)) ?? [];
    const sure = only(withId.filter((row) => !person.id || namesAgree(row.name, person.name)));
    if (sure) return { row: sure, ground: 'id' };

    const doubt = (kind: 'identity' | 'loose-match', row: RosterRow, why: string): Notice =>
      notice(kind, pathOf(person), `${labelOf(person)} is taken to be ${labelOf(row)} of the roster, ${why}.`);
    const named = only(this.named(person.name || person.id));
    if (named) {
      const match = { row: named, ground: 'name' } as const;
      if (withId[0]) return { ...match, doubt: doubt('identity', named, `though the id is that of ${withId[0].name}`) };
      return person.name && person.id && named.id
        ? { ...match, doubt: doubt('loose-match', named, 'by name alone') }
        : match;
    }
    const row = only(withId);
    return row && { row, ground: 'id-alone', doubt: doubt('loose-match', row, 'by id alone') };
  }
}

export function pathOf({ submissions }: Person): string {
  return submissions[0].path;
}
