import { Op, type Unlinked } from '../compiler/emit/instruction';
import type { SourceLine } from '../compiler/source';
import type { CallStack } from '../vm/frames';
import type { Fiber } from '../vm/machine';
import type { ObjectValue } from '../vm/values';
import type { Flow } from './execution-context';
import { innermostCode, SpinWatch } from './spin-watch';
import type { TaskObject } from './tasks/task';
import type { ThreadRole } from './trace';
import type { ClockHolder, VectorClock } from './vector-clock';
import type { Wait } from './waits';

const labels: Readonly<Record<ThreadRole, string>> = {
  main: 'main thread',
  ui: 'UI thread',
  host: 'server thread',
  pool: 'pool thread',
  dedicated: 'thread',
};

export class SimThread implements ClockHolder {
  releasedClock: VectorClock | null = null;
  fiber: Fiber | undefined;
  state: 'unstarted' | 'alive' | 'ended' = 'unstarted';
  /** The step in which it ended. */
  endStep = -1;
  isBackground: boolean;
  name: string | null;
  /** Its `System.Threading.Thread`, once C# has asked for it. */
  object: ObjectValue | undefined;
  wait: Wait | undefined;
  /** `Thread.Interrupt` was called, and the thread's next wait has yet to throw. */
  readonly interruption = { isPending: false };
  /** `SynchronizationContext.Current`. */
  context: ObjectValue | null = null;
  flow: Flow;
  /** The task whose delegate it is running. */
  task: TaskObject | undefined;
  /** The task of the innermost async method that it is running. */
  method: TaskObject | undefined;
  /** How many continuations are nested on its stack. */
  inlineDepth = 0;
  /** The line whose call is running the innermost of them that a line called. */
  inlinedAt: SourceLine | undefined;
  /** How many of the runtime's own routines on its stack have callbacks left to run after the current one. */
  unfinishedLists = 0;
  /** Locks that belong to a thread, of every kind. */
  heldLocks = 0;
  readonly spin = new SpinWatch();

  constructor(
    readonly id: number,
    readonly role: ThreadRole,
    flow: Flow,
  ) {
    this.flow = flow;
    this.isBackground = role === 'pool';
    this.name = role === 'pool' ? '.NET TP Worker' : null;
  }

  get isPool(): boolean {
    return this.role === 'pool';
  }

  /** Whether its work item ends with the routine that is running. */
  get hasNothingLeft(): boolean {
    return this.unfinishedLists === 0 && !innermostCode(this.fiber);
  }

  /** Whether the member that is running is the `IsCompleted` of an `await`, and not one that the code calls by name. */
  get isAtAwait(): boolean {
    const frame = innermostCode(this.fiber);
    // The call, the jump past the suspension, and then the suspension, which is unlinked in the shared code.
    const third = frame?.procedure.code.instructions[frame.pc + 2];
    const unlinked = third?.op === Op.Link ? (third.operand as Unlinked) : undefined;
    return unlinked?.kind === 'type' && unlinked.op === Op.Await;
  }

  /** Whether a later work item could tell that it runs on this thread. */
  get keepsState(): boolean {
    return this.heldLocks > 0 || (this.fiber as CallStack | undefined)?.threadStatics !== undefined;
  }

  get label(): string {
    return labels[this.role] + (this.isPool || this.role === 'dedicated' ? ` ${this.id}` : '');
  }
}
