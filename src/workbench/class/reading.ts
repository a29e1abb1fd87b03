/** Adds files to what the page holds. It is loaded with the first of them. */
import { decodeSource } from '../../compiler/syntax/decode';
import { type Collection, collect, type Submission } from '../../course/gradebook/collect';
import { causeOf, type Notice } from '../../course/gradebook/notice';
import { maxRosterBytes, type RosterRow, readRoster } from '../../course/gradebook/roster';
import { type Question, questionsOf, type Rubric } from '../../course/gradebook/rubric';
import type { Source } from '../../course/gradebook/source';
import { classStrings as words } from '../strings/class';

export interface Roster {
  readonly name: string;
  readonly rows: readonly RosterRow[];
}

/** By exercise id, each question that has private checks. */
export type Amended = ReadonlyMap<string, Question>;

/** A file that is dropped a second time takes its own place, and is no duplicate. */
export async function addHandIns(
  held: Collection | undefined,
  sources: readonly Source[],
  rubric: Rubric,
  signal: AbortSignal,
  onFound: (count: number) => void,
): Promise<Collection> {
  let drawnAt = performance.now();
  const added = await collect(sources, rubric, async (found) => {
    signal.throwIfAborted();
    if (performance.now() - drawnAt < 50) return;
    onFound(found);
    await new Promise((resolve) => setTimeout(resolve));
    drawnAt = performance.now();
  });
  const fileKey = ({ path, createdAt, learner }: Submission): string => JSON.stringify([path, createdAt, learner]);
  const noticeKey = ({ about, message }: Notice): string => `${about}\n${message}`;
  return {
    submissions: distinct([...(held?.submissions ?? []), ...added.submissions], fileKey),
    notices: distinct([...(held?.notices ?? []), ...added.notices], noticeKey),
  };
}

function distinct<T>(items: readonly T[], keyOf: (item: T) => string): T[] {
  return [...new Map(items.map((item) => [keyOf(item), item])).values()];
}

export async function openRoster({ path, size, read }: Source): Promise<{ roster?: Roster; refusals: string[] }> {
  try {
    return {
      roster: { name: path, rows: readRoster(await read(0, Math.min(size, maxRosterBytes + 1))) },
      refusals: [],
    };
  } catch (error) {
    return { refusals: [words.roster.refused(path, causeOf(error))] };
  }
}

/** A file is known by `LESSON/EXERCISE.cs` or, as a browser tells no more of a picked file, by `EXERCISE.cs`. */
export async function addChecks(
  held: Amended,
  sources: readonly Source[],
  rubric: Rubric,
): Promise<{ amended: Amended; refusals: string[] }> {
  const amended = new Map(held);
  const files = sources.filter(({ path }) => /\.cs$/i.test(path));
  const refusals = files.length > 0 ? [] : [words.checks.none];
  const questions = questionsOf(rubric).filter((question) => question.kind === 'code');
  for (const { path, size, read } of files) {
    const tail = `/${path.slice(0, -'.cs'.length).toLowerCase().split('/').slice(-2).join('/')}`;
    const [question, other] = questions.filter(({ id }) => `/${id}`.endsWith(tail));
    if (!question || other) refusals.push(other ? words.checks.ambiguous(path) : words.checks.unknown(path));
    else amended.set(question.id, { ...question, privateChecks: decodeSource(await read(0, size)) });
  }
  return { amended, refusals };
}
