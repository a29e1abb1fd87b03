/** The positions of a puzzle, and the moves between them. What a choice will do is found by trying it. */

import { capitalized } from '../../findings/wording';
import type { Subject } from '../../runtime/execute';
import { loadWatched } from '../../vm/loaded-program';
import { Names } from '../names';
import { quoted } from '../values';
import { endingOf } from '../window';
import type { Deed } from './deeds';
import { type Action, meetsGoal, type PastAction, type Position, type Puzzle } from './puzzle';
import { type Fork, type Replayed, replay } from './replay';

/** Picks, not moves: those that the game makes by itself count too. */
export const mostPicks = 300;

/** A point at which the learner chooses, or the run has ended. */
export interface Node {
  readonly picks: readonly number[];
  readonly replayed: Replayed;
}

export class Game {
  /** How many times the program has been run. */
  runs = 0;
  private readonly subject: Subject;
  private readonly names: Names;

  constructor(
    subject: Subject,
    readonly puzzle: Puzzle,
  ) {
    this.subject = { ...subject, program: loadWatched(subject.program.program) };
    this.names = new Names([puzzle.program]);
  }

  start(): Node {
    return this.reach([]);
  }

  /** Makes the picks that would show nothing. Gives where that leads, and a node for each choice there, in a steady order. */
  open(from: Node): { readonly node: Node; readonly next: readonly Node[] } {
    for (let node = from; ; ) {
      const { picks, replayed } = node;
      const { fork } = replayed.stop;
      if (!fork || picks.length >= mostPicks) return { node, next: [] };
      const next = orderOf(fork).map((pick) => this.reach([...picks, pick]));
      const silent = fork.kind === 'thread' && next.find((child) => deedsOf(child.replayed, picks.length).length === 0);
      if (!silent) return { node, next };
      node = silent;
    }
  }

  position(moves: readonly number[]): Position {
    let { node, next } = this.open(this.start());
    const chosen: number[] = [];
    for (const move of moves) {
      if (!Number.isInteger(move) || move < 0 || move >= next.length) break;
      chosen.push(node.picks.length);
      ({ node, next } = this.open(next[move]));
    }
    const replayed = replay(this.subject, this.names, this.puzzle.splits, node.picks, chosen.at(-1) ?? -1);
    const { run } = replayed.stop;
    return {
      moves: moves.slice(0, chosen.length),
      past: this.pastOf({ picks: node.picks, replayed }, chosen),
      moment: replayed.look(),
      choices: next.map((child) => this.actionOf(child, node.picks.length, false)),
      end: run && {
        outcome: run.outcome,
        stdout: run.stdout,
        schedule: run.schedule,
        sentence: endingOf(run, false),
        isGoal: meetsGoal(this.puzzle.goal, run),
      },
    };
  }

  private reach(picks: readonly number[]): Node {
    this.runs++;
    return { picks, replayed: replay(this.subject, this.names, this.puzzle.splits, picks) };
  }

  private actionOf({ picks, replayed }: Node, turn: number, isPast: boolean): Action {
    const { fork } = replayed.turns[turn];
    const deeds = deedsOf(replayed, turn);
    if (fork.kind === 'thread') {
      const action = this.joined(deeds);
      const hasThread = isPast || fork.options[picks[turn]].thread;
      return hasThread ? action : { ...action, who: 'A free pool thread', thread: undefined };
    }
    const isSlow = picks[turn] === 0;
    const does = `makes ${quoted(fork.label)} return ${isSlow ? 'an unfinished task' : 'a task that is already complete'}`;
    return { who: isSlow ? 'Slow I/O' : 'Instant I/O', thread: undefined, does, at: fork.at };
  }

  /** The deeds are those of one thread. */
  private joined(deeds: readonly Deed[]): Action {
    const [{ thread }] = deeds;
    const phrases = deeds.map(({ does }) => does);
    const does = phrases.length > 1 ? `${phrases.slice(0, -1).join(', ')}, then ${phrases.at(-1)}` : phrases[0];
    const at = (deeds.find((deed) => deed.counts && deed.at) ?? deeds.findLast((deed) => deed.at))?.at;
    return { who: capitalized(this.names.thread(thread)), thread: thread.id, does, at };
  }

  /** `chosen` are the turns in which the learner picked. */
  private pastOf(node: Node, chosen: readonly number[]): PastAction[] {
    const { deeds, turns } = node.replayed;
    const past: PastAction[] = [];
    let told = 0;
    const tellUpTo = (end: number): void => {
      while (told < end) {
        // Each entry ends with a deed in the program's code that counts, as a move would.
        let last = told;
        while (
          last + 1 < end &&
          !(deeds[last].counts && deeds[last].at) &&
          deeds[last + 1].thread === deeds[told].thread
        )
          last++;
        past.push({ ...this.joined(deeds.slice(told, last + 1)), move: undefined });
        told = last + 1;
      }
    };
    for (const [index, turn] of chosen.entries()) {
      tellUpTo(turns[turn].first);
      past.push({ ...this.actionOf(node, turn, true), move: index + 1 });
      told = turns[turn].end ?? deeds.length;
    }
    tellUpTo(deeds.length);
    return past;
  }
}

function deedsOf({ deeds, turns }: Replayed, turn: number): Deed[] {
  return deeds.slice(turns[turn].first, turns[turn].end);
}

/** The scheduler's own order changes as threads block and wake. By age, a thread keeps its place among the choices. */
function orderOf(fork: Fork): number[] {
  if (fork.kind === 'io') return [0, 1];
  return fork.options.map((_, pick) => pick).sort((a, b) => fork.options[a].id - fork.options[b].id);
}
