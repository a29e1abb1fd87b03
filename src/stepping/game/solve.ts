/** Searches the moves that a learner can make, for one way to the goal and one way past it. */
import { exploreSchedules, type Run } from '../../explorer';
import { workersKey } from '../../explorer/recorder';
import { splitsFor } from '../../explorer/splits';
import type { Subject } from '../../runtime/execute';

import type { Game, Node } from './game';
import { type GameEnd, meetsGoal } from './puzzle';

const mostRuns = 20_000;
const schedulesForRaces = 500;
const mostEndings = 8;

export interface Solving {
  /** Moves that reach the goal, with as few changes of thread as there can be. */
  readonly solution: readonly number[] | undefined;
  /** Moves that end the run some other way. */
  readonly miss: readonly number[] | undefined;
  /** Whether every line of play was followed to its end, so that what was not found does not exist. */
  readonly isExhaustive: boolean;
  /** Some of the endings that were seen. */
  readonly endings: readonly Pick<GameEnd, 'outcome' | 'stdout'>[];
}

/** Where threads must be switchable for the program's races to show. Which worker takes an item is left to the pool. */
export function splitsOf(subject: Subject): readonly number[] {
  let splits: readonly number[] = [];
  const visit = (run: Run): 'continue' => {
    splits = splitsFor(run, splits);
    return 'continue';
  };
  exploreSchedules(subject, visit, { maxSchedules: schedulesForRaces });
  return splits.filter((key) => key !== workersKey);
}

interface Line {
  readonly node: Node;
  readonly moves: readonly number[];
}

/** Tries the lines of play with no preemption, then those with one, and so on: most bugs need few (Musuvathi and Qadeer, 2007). */
export function solve(game: Game): Solving {
  const endings = new Map<string, Solving['endings'][number]>();
  let solution: readonly number[] | undefined;
  let miss: readonly number[] | undefined;
  let isCut = false;
  let lines: Line[] = [{ node: game.start(), moves: [] }];
  let later: Line[] = [];
  while (!(solution && miss) && game.runs < mostRuns) {
    if (lines.length === 0) [lines, later] = [later.reverse(), []];
    const line = lines.pop();
    if (!line) break;
    const { node, next } = game.open(line.node);
    const { run } = node.replayed.stop;
    if (run) {
      const { outcome, stdout } = run;
      if (endings.size < mostEndings) endings.set(`${outcome} ${stdout}`, { outcome, stdout });
      if (meetsGoal(game.puzzle.goal, run)) solution ??= line.moves;
      else miss ??= line.moves;
    } else isCut ||= next.length === 0;
    const steady = next.findIndex((child) => goesOn(child));
    const children = next.map((child, move) => ({ node: child, moves: [...line.moves, move] }));
    const isFree = (_: Line, move: number): boolean => steady < 0 || move === steady;
    lines.push(...children.filter(isFree).reverse());
    later.push(...children.filter((child, move) => !isFree(child, move)));
  }
  const isExhaustive = !isCut && lines.length === 0 && later.length === 0;
  return { solution, miss, isExhaustive, endings: [...endings.values()] };
}

/** Whether the node's last pick is of the thread that did the deed before it. */
function goesOn({ picks, replayed: { deeds, turns } }: Node): boolean {
  const { fork, first } = turns[picks.length - 1];
  const thread = fork.kind === 'thread' ? fork.options[picks[picks.length - 1]].thread : undefined;
  return thread !== undefined && thread === deeds[first - 1]?.thread;
}
