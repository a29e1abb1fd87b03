import type { NamedType } from '../../compiler/symbols/types';
import { type Attempt, type Routine, Thrown } from '../../vm/routine';
import { ObjectValue } from '../../vm/values';
import type { Runtime } from '../runtime';
import type { SimThread } from '../thread';

export type Work<Result = unknown> = () => Routine<Result>;

/** Where a host's synchronization context puts work, to be run one piece at a time. */
export interface HostQueue {
  /** The thread that is running a piece, or that runs them all. */
  readonly holder: SimThread | undefined;
  readonly kind: 'ui' | 'request';
  post(label: string, run: Work): Routine<void>;
  /** Blocks until it has run. */
  send(call: string, run: Work): Routine<unknown>;
}

/** A host's queue, for someone who looks on. */
export interface QueueView extends Pick<HostQueue, 'kind' | 'holder'> {
  /** The pieces that wait for their turn, the next one first. */
  readonly waiting: readonly { readonly label: string }[];
}

/** A host's `SynchronizationContext`. */
export class HostContext extends ObjectValue {
  declare queue: HostQueue;

  static over(type: NamedType, queue: HostQueue): HostContext {
    return Object.assign(new HostContext(type), { queue });
  }
}

/** The way back from work that was sent to a queue to the thread that waits for it. */
export class Reply<Result> {
  private ended: Attempt<Result> | undefined;
  private step = -1;

  constructor(private readonly runtime: Runtime) {}

  get hasCome(): boolean {
    return this.ended !== undefined;
  }

  /** Runs the work. Unless `passesException`, an exception of the work goes its own way, and no reply comes. */
  *answer(run: Work<Result>, passesException = true): Routine<void> {
    const { runtime } = this;
    this.ended = passesException ? yield* runtime.vm.attempt(run()) : { ok: true, value: yield* run() };
    this.step = runtime.scheduler.step;
    runtime.release(this);
    runtime.wake(this);
  }

  /** Gives the work's result, or throws its exception. */
  *wait(call: string, queue: Pick<HostQueue, 'kind' | 'holder'>): Routine<Result> {
    const { runtime } = this;
    yield* runtime.waits.until({
      call,
      waitsFor: `${queue.kind === 'ui' ? 'the UI thread' : "the request's context"} to run the code it was sent`,
      holder: () => queue.holder,
      keys: () => [this],
      isOver: () => this.hasCome,
    });
    runtime.scheduler.follows(this.step);
    runtime.acquire(this);
    if (!this.ended) throw new Error('The wait ended without a reply.');
    if (!this.ended.ok) throw new Thrown(this.ended.exception);
    return this.ended.value;
  }
}
