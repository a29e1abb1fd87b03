/** A class's answers against a rubric. Its pieces get their marks from `markAll`, and everything else follows from them. */
import type { Collection } from './collect';
import { enrol, type Learner } from './learners';
import { type Piece, Pieces } from './marking';
import { labelOf } from './names';
import { type Notice, notice } from './notice';
import { pointsOf } from './points';
import type { RosterRow } from './roster';
import { type Question, questionsOf, type Rubric } from './rubric';

export interface Entry extends Learner {
  /** By exercise id. */
  readonly pieces: ReadonlyMap<string, Piece>;
}

export interface Gradebook {
  readonly rubric: Rubric;
  readonly entries: readonly Entry[];
  readonly hasRoster: boolean;
  /** What was known before grading. `noticesOf` gives all. */
  readonly notices: readonly Notice[];
}

/** `pieces` may come from an earlier gradebook, whose marks then carry over. */
export function openGradebook(
  rubric: Rubric,
  collection: Collection,
  roster?: readonly RosterRow[],
  pieces = new Pieces(),
): Gradebook {
  const questions = questionsOf(rubric);
  const { learners, notices } = enrol(collection.submissions, roster);
  const entries = learners.map((learner): Entry => {
    const answered = questions.flatMap((question) => {
      const answer = learner.submission?.answers.get(question.id);
      return answer ? [[question.id, pieces.of(question, answer)] as const] : [];
    });
    return { ...learner, pieces: new Map(answered) };
  });
  return { rubric, entries, hasRoster: !!roster, notices: [...collection.notices, ...notices] };
}

/** Each distinct answer that has no mark yet, an exercise at a time. */
export function unmarked({ rubric, entries }: Gradebook): Piece[] {
  const all = questionsOf(rubric).flatMap(({ id }) => entries.flatMap(({ pieces }) => pieces.get(id) ?? []));
  return [...new Set(all)].filter(({ mark }) => !mark);
}

/** Undefined for a learner with no hand-in, which is not the same as no points. */
export function scoreOf({ submission, pieces }: Entry, questions: readonly Question[]): number | undefined {
  return submission && pointsOf(questions.filter(({ id }) => pieces.get(id)?.mark?.status === 'passed'));
}

/** Problems first. */
export function noticesOf({ entries, notices }: Gradebook): Notice[] {
  const ofMarks = entries.flatMap((entry) =>
    [...entry.pieces].flatMap(([id, { mark }]) => {
      if (mark?.status !== 'runaway' && mark?.status !== 'ungraded') return [];
      const fate = mark.status === 'runaway' ? 'was stopped as a runaway' : 'could not be graded';
      const message = `The answer of ${labelOf(entry)} to ${id} ${fate}, and has no points. ${mark.message}`;
      return [notice(mark.status, entry.submission?.path ?? '', message)];
    }),
  );
  return [...notices, ...ofMarks].sort((a, b) => Number(a.severity === 'note') - Number(b.severity === 'note'));
}

export interface Stumble {
  readonly question: Question;
  /** Absent if the answer failed as a whole: a wrong prediction, or code that does not compile. */
  readonly goal?: { readonly name: string; readonly isPrivate: boolean };
  readonly entries: Entry[];
  /** How many learners' answers to the question have a mark. */
  readonly of: number;
}

/** The checks that fail, with the most learners first. */
export function stumblesOf({ rubric, entries }: Gradebook): Stumble[] {
  const all = questionsOf(rubric).flatMap((question) => {
    const marked = entries.filter(({ pieces }) => pieces.get(question.id)?.mark);
    const found = new Map<string, Stumble>();
    for (const entry of marked) {
      const mark = entry.pieces.get(question.id)?.mark;
      if (!mark || mark.status === 'passed' || mark.status === 'ungraded') continue;
      for (const goal of mark.goals.length > 0 ? mark.goals.filter(({ passed }) => !passed) : [undefined]) {
        const key = goal ? `${goal.isPrivate} ${goal.name}` : '';
        const stumble = found.get(key) ?? { question, goal, entries: [], of: marked.length };
        stumble.entries.push(entry);
        found.set(key, stumble);
      }
    }
    return [...found.values()];
  });
  return all.sort((a, b) => b.entries.length - a.entries.length);
}
