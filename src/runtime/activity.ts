import type { Candidate } from './chooser';
import type { SimThread } from './thread';
import type { VectorClock } from './vector-clock';

/**
 * One line of execution: a thread from start to end, or a single pool work item. Work items are scheduled rather than
 * the workers that run them, because workers are interchangeable and which one is used must not hide a race.
 */
export class Activity implements Candidate {
  state: 'waiting' | 'ready' | 'busy' | 'ended' = 'waiting';
  /** The millisecond that `used` and `lag` belong to. */
  ms = -1;
  /** Processor time spent in this millisecond, by it and by what led to it. */
  used = 0;
  /** `used` plus delays: where in the millisecond real .NET would probably be. */
  lag = 0;
  /** How long it has computed without waiting. */
  busyMs = 0;
  /** Reads in a row with no other synchronization between them. */
  polls = 0;
  /** The step that let it run. */
  cause = -1;
  /** It was chosen at the memory access that it is about to retry. */
  isAccessGranted = false;
  /** Its entry in vector clocks; taken at its first memory access. */
  lane = -1;

  constructor(
    readonly id: number,
    readonly label: string,
    readonly clock: VectorClock,
    /** A work item has a function here that finds it a thread, or none if there is nothing left to do. */
    public thread: SimThread | (() => SimThread | undefined),
  ) {}
}
