/** Grading many answers on several workers, whatever kind of worker that is. */
import type { Answer } from './hand-in';
import { causeOf } from './notice';
import type { Question } from './rubric';

export interface GoalMark {
  readonly name: string;
  readonly passed: boolean;
  readonly isPrivate: boolean;
  readonly message: string;
}

export interface Mark {
  /** Only `passed` earns the points. `ungraded` is no verdict: it needs the instructor's eye. */
  readonly status: 'passed' | 'failed' | 'compile-error' | 'runaway' | 'ungraded';
  /** Why it did not pass. */
  readonly message: string;
  /** Those of a code exercise that were tried. */
  readonly goals: readonly GoalMark[];
}

export interface Job {
  readonly question: Question;
  readonly answer: Answer;
  /** Whether to go on after a goal that is not met. */
  readonly triesEveryGoal: boolean;
}

/** One worker, which takes one job at a time. It is ended when `signal` aborts, and replaced once it has ended. */
export type Marker = (job: Job, signal: AbortSignal) => Promise<Mark>;

/** An answer to a question, shared by all who gave it. */
export interface Piece {
  readonly question: Question;
  readonly answer: Answer;
  mark?: Mark;
}

/** Gives the same piece for the same answer, so that it is graded once. */
export class Pieces {
  private readonly known = new Map<Question, Map<string, Piece>>();

  of(question: Question, answer: Answer): Piece {
    const pieces = this.known.get(question) ?? new Map<string, Piece>();
    const key = 'code' in answer ? `code ${answer.code}` : JSON.stringify(answer);
    const piece = pieces.get(key) ?? { question, answer };
    this.known.set(question, pieces.set(key, piece));
    return piece;
  }
}

export interface MarkingOptions {
  readonly triesEveryGoal: boolean;
  readonly signal?: AbortSignal;
  /** The engine's own limits count steps, and end a runaway answer long before this. It is for a fault of ours. */
  readonly patienceMs?: number;
  onMarked?(done: number): void;
}

/** Gives each piece its mark. If `signal` aborts, it returns early and leaves the rest without one. */
export async function markAll(
  pieces: readonly Piece[],
  markers: readonly Marker[],
  options: MarkingOptions,
): Promise<void> {
  let [next, done] = [0, 0];
  const work = async (marker: Marker): Promise<void> => {
    while (next < pieces.length && !options.signal?.aborted) {
      const piece = pieces[next++];
      const mark = await markOne(piece, marker, options);
      if (options.signal?.aborted) return;
      piece.mark = mark;
      options.onMarked?.(++done);
    }
  };
  await Promise.all(markers.map(work));
}

async function markOne({ question, answer }: Piece, marker: Marker, options: MarkingOptions): Promise<Mark> {
  const { triesEveryGoal, signal, patienceMs = 180_000 } = options;
  const job = { question, answer, triesEveryGoal };
  const turn = new AbortController();
  const stop = (): void => turn.abort();
  const timer = setTimeout(stop, patienceMs);
  signal?.addEventListener('abort', stop);
  try {
    // A worker may die of what earlier answers left behind, so a fresh one gets a second try.
    return await marker(job, turn.signal).catch((error) =>
      turn.signal.aborted ? Promise.reject(error) : marker(job, turn.signal),
    );
  } catch (error) {
    const message = turn.signal.aborted ? `Grading it took over ${patienceMs / 1000} seconds.` : causeOf(error);
    return { status: 'ungraded', message, goals: [] };
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', stop);
  }
}
