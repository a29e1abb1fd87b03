/**
 * Runs a program along a list of picks, and stops at the first choice that the list does not answer.
 *
 * The runtime has many more scheduling points than a learner could care about. So a pick lets its thread go on through
 * all of them until it has done one deed that counts, and then up to the next point in the program's own code.
 */
import type { SourceLine } from '../../compiler/source';
import type { Run } from '../../explorer';
import type { Strategy } from '../../explorer/recorder';
import { runStrategy } from '../../explorer/run';
import type { Candidate, History } from '../../runtime/chooser';
import type { Subject } from '../../runtime/execute';
import type { Runtime } from '../../runtime/runtime';
import type { SimThread } from '../../runtime/thread';
import { Lookout } from '../lookout';
import { Camera } from '../moment';
import type { Names } from '../names';
import type { Moment } from '../steps';
import { type Deed, Deeds } from './deeds';

export type Fork =
  /** A thread is absent for pool work that has none yet. */
  | {
      readonly kind: 'thread';
      readonly options: readonly { readonly id: number; readonly thread: SimThread | undefined }[];
    }
  /** Pick 0 makes the operation slow, and 1 instant. */
  | { readonly kind: 'io'; readonly label: string; readonly at: SourceLine | undefined };

export interface Turn {
  readonly fork: Fork;
  /** The deeds of the picked thread are those from `first` up to `end`. */
  readonly first: number;
  end: number | undefined;
}

export interface Replayed {
  readonly deeds: readonly Deed[];
  /** One for each pick. */
  readonly turns: readonly Turn[];
  /** Where it stopped, or else the whole run. */
  readonly stop: { readonly fork: Fork; readonly run?: undefined } | { readonly run: Run; readonly fork?: undefined };
  /** How things stand, with the changes since the pick that `replay` was given as `since`. */
  look(): Moment;
}

/** Thrown through the run to leave it. */
class Unanswered {
  constructor(
    readonly fork: Fork,
    readonly moment: Moment | undefined,
  ) {}
}

/** The subject's program must be a watched one. Without `since`, the result cannot be looked at. */
export function replay(
  subject: Subject,
  names: Names,
  splits: readonly number[],
  picks: readonly number[],
  since?: number,
): Replayed {
  let player: Player | undefined;
  const playing = (): Player => {
    if (!player) throw new Error('The run has not begun.');
    return player;
  };
  const history: History = {
    beginStep: (candidate) => playing().beginStep(candidate),
    touch: (object) => playing().deeds.touched(object),
    follows: () => {},
    tick: () => playing().endTurn(),
    cutOff: () => playing().deeds.endsProgram(),
  };
  const strategy: Strategy = {
    pickNext: (candidates) => playing().pickNext(candidates),
    pickCase: (_, about) => (about === 'io' ? playing().pickSpeed() : 0),
    history,
  };
  const watch = (runtime: Runtime): void => {
    player = new Player(runtime, names, picks, since);
  };
  let stop: Replayed['stop'];
  let moment: Moment | undefined;
  try {
    stop = { run: runStrategy({ ...subject, watch }, strategy, splits) };
    moment = playing().look();
  } catch (error) {
    if (!(error instanceof Unanswered)) throw error;
    stop = { fork: error.fork };
    moment = error.moment;
  }
  const look = (): Moment => {
    if (!moment) throw new Error('This replay was not asked to look.');
    return moment;
  };
  return { deeds: playing().deeds.all, turns: playing().turns, stop, look };
}

class Player {
  readonly deeds: Deeds;
  readonly turns: Turn[] = [];
  private readonly camera: Camera;
  private mover: Candidate | undefined;

  constructor(
    private readonly runtime: Runtime,
    private readonly names: Names,
    private readonly picks: readonly number[],
    private readonly since: number | undefined,
  ) {
    const lookout = new Lookout(runtime, names, (incident) => this.deeds.note(incident));
    this.deeds = new Deeds(lookout);
    this.camera = new Camera(lookout);
  }

  look(): Moment | undefined {
    return this.since === undefined ? undefined : this.camera.take(undefined);
  }

  beginStep(candidate: Candidate): void {
    if (candidate !== this.mover) this.endTurn();
  }

  endTurn(): void {
    const turn = this.turns.at(-1);
    if (turn) turn.end ??= this.deeds.all.length;
    this.mover = undefined;
  }

  pickNext(candidates: readonly Candidate[]): number {
    const place = this.mover ? candidates.indexOf(this.mover) : -1;
    if (place >= 0 && !this.isMoveOver()) return place;
    const { ready } = this.runtime.scheduler;
    const options = candidates.map(({ id }) => {
      const thread = ready.find((activity) => activity.id === id)?.thread;
      return { id, thread: typeof thread === 'function' ? undefined : thread };
    });
    const pick = this.ask({ kind: 'thread', options });
    this.mover = candidates[pick];
    return pick;
  }

  pickSpeed(): number {
    const { trace, thread } = this.runtime;
    const label = trace.findLast((event) => event.kind === 'io-started')?.label ?? 'the operation';
    const pick = this.ask({ kind: 'io', label, at: this.names.placeOf(thread) });
    this.endTurn();
    return pick;
  }

  private ask(fork: Fork): number {
    this.endTurn();
    const pick = this.picks.at(this.turns.length);
    if (pick === undefined) throw new Unanswered(fork, this.look());
    if (this.turns.length === this.since) this.look();
    this.turns.push({ fork, first: this.deeds.all.length, end: undefined });
    return pick;
  }

  private isMoveOver(): boolean {
    const { thread } = this.runtime;
    const isDone = this.deeds.all.slice(this.turns.at(-1)?.first).some(({ counts }) => counts);
    // A worker that has left the program's code has only its task to complete. The first thread could end the process.
    const isWindingUp = (thread.isPool || thread.role === 'dedicated') && this.names.placeOf(thread) === undefined;
    return isDone && !isWindingUp && !this.deeds.isInCall;
  }
}
