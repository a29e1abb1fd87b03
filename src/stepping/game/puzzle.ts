/** Playing the scheduler, as plain data. */
import type { SourceFile, SourceLine } from '../../compiler/source';
import type { HostName } from '../../runtime/hosts/host-name';
import type { Outcome } from '../../runtime/outcome';
import type { Moment } from '../steps';

/** How the run must end. What is absent does not matter. */
export interface Goal {
  readonly outcome?: Extract<Outcome, 'completed' | 'crashed' | 'deadlock'>;
  readonly output?: string;
}

export interface Puzzle {
  readonly program: SourceFile;
  readonly host: HostName;
  readonly goal: Goal;
  /** As in a schedule: the keys of the variables on which threads race. Each read or write of one is a move. */
  readonly splits: readonly number[];
}

/** Something that is done, or could be done next. `who` and `does` make a sentence. */
export interface Action {
  readonly who: string;
  /** Absent for the outside world, and for pool work that no thread has taken yet. */
  readonly thread: number | undefined;
  readonly does: string;
  readonly at: SourceLine | undefined;
}

export interface PastAction extends Action {
  /** Counts the learner's moves from 1. Absent where there was nothing to choose. */
  readonly move: number | undefined;
}

export interface GameEnd {
  readonly outcome: Outcome;
  readonly stdout: string;
  /** The id that repeats the run that was played. */
  readonly schedule: string;
  readonly sentence: string;
  readonly isGoal: boolean;
}

export interface Position {
  /** The moves that led here, each the index of a choice. Any that did not fit are left off. */
  readonly moves: readonly number[];
  readonly past: readonly PastAction[];
  readonly moment: Moment;
  /** Empty once the run has ended, or has had too many moves. */
  readonly choices: readonly Action[];
  readonly end: GameEnd | undefined;
}

/** Trailing white space is ignored, because YAML and editors drop it. */
export function meetsGoal(goal: Goal, { outcome, stdout }: Pick<GameEnd, 'outcome' | 'stdout'>): boolean {
  const trim = (text: string): string => text.replace(/[ \t]+$/gm, '').trimEnd();
  return (goal.outcome ?? outcome) === outcome && (goal.output === undefined || trim(goal.output) === trim(stdout));
}
