/** Stepping through a run, and playing its scheduler. */

import type { Diagnostic } from '../compiler/diagnostics/diagnostic';
import type { Library } from '../compiler/symbols/library-type';
import type { Subject } from '../runtime/execute';
import { Game } from '../stepping/game/game';
import type { Position, Puzzle } from '../stepping/game/puzzle';
import { type Solving, solve, splitsOf } from '../stepping/game/solve';
import type { StepWindow, WindowRequest } from '../stepping/steps';
import { recordWindow } from '../stepping/window';
import { OptionError } from './options';
import { prepare } from './programs';
import type { Scenario } from './results';
import { openScenario } from './scenario';

const largestWindow = 2000;

/** Repeats the scenario's run, and gives some of its steps. Code that does not compile has none. */
export function stepsOf(library: Library, scenario: Scenario, request: WindowRequest): StepWindow {
  const { from, count } = request;
  if (!Number.isSafeInteger(from) || from < 0 || !Number.isInteger(count) || count < 1 || count > largestWindow) {
    throw new OptionError(
      `A window has 1 to ${largestWindow} steps and begins at 0 or later, not ${count} from ${from}.`,
    );
  }
  const { subject, schedule, files } = openScenario(library, scenario);
  return subject ? recordWindow(subject, schedule, files, request) : { total: 0, steps: [], files };
}

/** Where these moves lead, and the choices there. */
export function playMoves(library: Library, puzzle: Puzzle, moves: readonly number[]): Position {
  return new Game(subjectOf(library, puzzle), puzzle).position(moves);
}

/** Finds the variables that are raced on, which is all that a puzzle needs to be played. */
export function posePuzzle(library: Library, posed: Omit<Puzzle, 'splits'>): Puzzle {
  return { ...posed, splits: splitsOf(subjectOf(library, posed)) };
}

function subjectOf(library: Library, { program, host }: Pick<Puzzle, 'program' | 'host'>): Subject {
  const { subject } = prepare(library, [program], { host });
  if (!subject) throw new OptionError('The program of this schedule exercise does not compile.');
  return subject;
}

export interface PuzzleStudy {
  readonly diagnostics: readonly Diagnostic[];
  /** Absent if the program does not compile. */
  readonly found: (Solving & { readonly puzzle: Puzzle }) | undefined;
}

/** For an author: finds the variables that are raced on, and searches the moves for the goal. */
export function studyPuzzle(library: Library, posed: Omit<Puzzle, 'splits'>): PuzzleStudy {
  const { diagnostics, subject } = prepare(library, [posed.program], { host: posed.host });
  if (!subject) return { diagnostics, found: undefined };
  const puzzle = { ...posed, splits: splitsOf(subject) };
  return { diagnostics, found: { ...solve(new Game(subject, puzzle)), puzzle } };
}
